// npm run bench [-- GROUP…]: each file in groups/ is a group.

import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { runSide } from "./measure.mjs";
import { heading } from "./report.mjs";

const known = readdirSync(new URL("groups", import.meta.url)).map((file) => file.replace(".mjs", ""));
const asked = process.argv.slice(2);
if (asked.some((group) => !known.includes(group))) {
  console.error(`The groups are: ${known.join(", ")}`);
  process.exit(2);
}

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
for (const group of asked.length > 0 ? asked : known) {
  const { title, compare } = await import(`./groups/${group}.mjs`);
  heading(title);
  await compare((name) => runSide(group, name));
}
