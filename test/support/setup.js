import fc from "fast-check";

fc.configureGlobal({ seed: 20130304, numRuns: 200 });
