// npm run load [-- PART…]: the Worker's deployable bundle under load, in bare workerd on loopback. Needs Linux.
// CASES=pattern keeps only some of the dearest requests.

import { compare } from "../bench/groups/http.mjs";
import { heading } from "../bench/report.mjs";
import { bundleWorker } from "../bench/workerd.mjs";
import { coldStart } from "./cold.mjs";
import { atTheFreeLimits, atThePaidLimits, inOneIsolate } from "./limits.mjs";
import { mixed } from "./mixed.mjs";

const PARTS = {
  mixed,
  cheap() {
    heading("Cheap requests");
    return compare();
  },
  cold: coldStart,
  paid: atThePaidLimits,
  memory: inOneIsolate,
  free: atTheFreeLimits,
};

const asked = process.argv.slice(2);
if (asked.some((part) => !Object.hasOwn(PARTS, part))) {
  console.error(`The parts are: ${Object.keys(PARTS).join(", ")}`);
  process.exit(2);
}
const bundle = bundleWorker();
for (const part of asked.length > 0 ? asked : Object.keys(PARTS)) await PARTS[part](bundle);
