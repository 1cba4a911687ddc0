export { closeScope, openScope } from "../memory/heap";
export { beamPlan, startBeam, stepBeam } from "./beam";
export { cheapLevel, startCheapSet, stepCheapSet } from "./cheap";
export { newLookup, rootedOnes, shortestFormula } from "./lookup";
export { lowDefectResult, startLowDefect, stepLowDefect } from "./low-defect";
export { newRecords, tallyOnes } from "./records";
export { newSearch, planItems, planLength, searchPlan, searchWork, stepSearch } from "./search";
export { onesTableEntries, onesTableResult, startOnesTable, stepOnesTable } from "./table";
export { startTies, stepTies, tieCounts, tiesResult } from "./ties";
