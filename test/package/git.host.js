import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { useFolder } from "../support/folder.js";
import { ANSWERS, install, PROGRAM, shell } from "./install.js";

const [repository, project] = [useFolder(), useFolder()];

test("it builds itself when installed from a git URL", { timeout: 600_000 }, () => {
  // A copy, so that changes not yet committed are tested too.
  const sources = shell(".", "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const path of sources.filter(existsSync)) cpSync(path, join(repository, path));
  shell(repository, "git", "init");
  shell(repository, "git", "add", ".");
  shell(repository, "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-m", "Copy");

  install(project, `git+${pathToFileURL(repository)}`);
  expect(shell(project, "node", "--input-type=module", "-e", `${PROGRAM} console.log(answers)`)).toBe(`${ANSWERS}\n`);
  expect(shell(project, "node_modules/.bin/integer-formulas", "count", "6")).toBe("58\n");
});
