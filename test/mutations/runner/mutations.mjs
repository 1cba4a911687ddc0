// The lists in test/mutations, and how one of their entries changes a file.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { pathToFileURL } from "node:url";

const FOLDER = "test/mutations";

export const SUBJECTS = readdirSync(FOLDER)
  .filter((name) => name.endsWith(".js") && !name.endsWith(".test.js"))
  .map((name) => basename(name, ".js"));

/** A subject may be given as the path of its list. */
export async function mutationsOf(given) {
  const subject = basename(given, ".js");
  if (!SUBJECTS.includes(subject)) throw new Error(`There is no list "${subject}". Known: ${SUBJECTS.join(", ")}.`);
  const { default: mutations } = await import(pathToFileURL(resolve(FOLDER, `${subject}.js`)));
  return mutations.map((mutation) => ({ ...mutation, title: `${subject}: ${mutation.rule}` }));
}

const placesOf = ({ file, from }) => readFileSync(file, "utf8").split(from);

/** Why the mutation cannot be tried, if it cannot. */
export function faultOf(mutation) {
  const { title, file, from, to, test } = mutation;
  const lacking = ["rule", "file", "from", "to", "test"].find((key) => typeof mutation[key] !== "string");
  if (lacking) return `${title}: "${lacking}" must be text.`;
  const missing = [file, test].find((path) => !existsSync(path));
  if (missing) return `${title}: there is no file ${missing}.`;
  if (from === to) return `${title}: it changes nothing.`;
  const found = placesOf(mutation).length - 1;
  if (found !== 1) return `${title}: ${file} has ${JSON.stringify(from)} ${found} times, and must have it once.`;
}
