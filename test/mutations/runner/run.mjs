// npm run mutate [-- SUBJECT… --only TEXT --optimize]
//
// Breaks one rule at a time in a copy of the project, and expects a test to fail. Each test/mutations/SUBJECT.js exports a list of
//   rule       what is broken, in words; --only picks the rules that contain TEXT
//   file       the source, script or page to change
//   from, to   plain text that stands in it exactly once, and what replaces it
//   test       the test file that must then fail, which may be a slow one
//   named      optional: a regular expression for the tests of that file to run, which saves time
// The module is built unoptimised, which is quicker unless the tests run for long. Then give --optimize.
import { parseArgs } from "node:util";
import { Copy } from "./copy.mjs";
import { faultOf, mutationsOf, SUBJECTS } from "./mutations.mjs";

/** A mutant that takes this much CPU time, beside the sound code's time, is taken never to end. */
const patience = (seconds) => Math.ceil(20 + 4 * seconds);

/** A failure shows nothing unless the same tests pass on the sound code. Gives the seconds that they take. */
async function timeSound(copy, { title, test, named }) {
  await copy.build(test);
  const start = performance.now();
  const { hasPassed, failed = "", reason } = await copy.test(test, named);
  if (!hasPassed) throw new Error(`${title}: ${test} does not pass as it is. ${failed}\n${reason}`);
  return (performance.now() - start) / 1000;
}

/** What caught the mutant, if anything did. */
async function catcherOf(copy, { title, file, from, to, test, named }, mostSeconds) {
  const restore = copy.replace(file, from, to);
  await copy.build(test).catch(({ message }) => Promise.reject(new Error(`${title}: ${message}`)));
  const { hasPassed, failed, reason } = await copy.test(test, named, mostSeconds);
  restore();
  if (hasPassed) return undefined;
  return failed ?? `outside a test: ${reason.trim().split("\n")[0]}`;
}

async function countSurvivors(copy, mutations) {
  const testsOf = ({ test, named }) => `${test} ${named}`;
  const seconds = new Map();
  for (const mutation of mutations) {
    if (!seconds.has(testsOf(mutation))) seconds.set(testsOf(mutation), await timeSound(copy, mutation));
  }
  let survivors = 0;
  for (const mutation of mutations) {
    const catcher = await catcherOf(copy, mutation, patience(seconds.get(testsOf(mutation))));
    console.log(catcher ? `caught    ${mutation.title} (${catcher})` : `SURVIVED  ${mutation.title}`);
    if (!catcher) survivors++;
  }
  return survivors;
}

async function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { only: { type: "string", multiple: true, default: [""] }, optimize: { type: "boolean" } },
  });
  const lists = await Promise.all((positionals.length > 0 ? positionals : SUBJECTS).map(mutationsOf));
  const mutations = lists.flat().filter(({ title }) => values.only.some((text) => title.includes(text)));
  if (mutations.length === 0) throw new Error("No mutation was chosen.");
  const faults = mutations.flatMap((mutation) => faultOf(mutation) ?? []);
  if (faults.length > 0) throw new Error(faults.join("\n"));

  const copy = new Copy(values);
  process.on("exit", () => copy.remove());
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => process.exit(2));
  const survivors = await countSurvivors(copy, mutations);
  console.log(`${mutations.length - survivors} of ${mutations.length} mutations were caught.`);
  return survivors > 0 ? 1 : 0;
}

process.exitCode = await main().catch(({ message }) => {
  console.error(message);
  return 2;
});
