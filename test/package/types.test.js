import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { useFolder } from "../support/folder.js";

/** Programs import these, so none may go or change its parameters. */
const RELEASED = `
  BoundOptions CircuitNode CircuitOptions CircuitResult ConstantsResult Control CountResult Engine EngineOptions ErrorBound
  ErrorCode EstimateResult FamilyOptions Form FormulaError GateName GateOptions GraphLink GraphOptions GraphSummary
  InvalidInputError LimitExceededError Limits NoFormulaError NormalForm NormalizeRule Notation Octave OnesRecord PageOptions
  RecordsResult RuleName RuleOptions SampleOptions SequenceName SequenceOptions SequenceResult SetName SizesResult Tree Whole
  SpellingOptions<"tree"> Written<"tree">`;
/** These may also be given the type of their formulas. */
const WITH_FORMULAS = `
  EncodeAllResult EncodeResult Encoding EvaluateResult FormulasResult GraphListing NeighborsResult NormalizeResult
  NormalizeStep SampleResult SetItem SetsResult ShortestResult SieveResult WalkResult`;

const folder = useFolder();

test("every released type is still exported", () => {
  const types = [
    ...RELEASED.match(/\S+/g),
    ...WITH_FORMULAS.match(/\S+/g).flatMap((name) => [name, `${name}<string>`]),
  ];
  const program = `
    import type * as Package from ${JSON.stringify(resolve("dist/types/index.js"))};
    export type Released = [${types.map((type) => `Package.${type}`)}];`;
  writeFileSync(join(folder, "released.mts"), program);
  const flags = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2023"];
  const { stdout, status } = spawnSync(resolve("node_modules/.bin/tsc"), ["released.mts", ...flags], {
    cwd: folder,
    encoding: "utf8",
  });
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});
