export { newLookup, rootedOnes, shortestFormula } from "./lookup";
export { onesTableEntries, onesTableResult, startOnesTable, stepOnesTable } from "./table";
