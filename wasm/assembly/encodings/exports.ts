export { compositesBuilt, sieveResult, startSieve, stepSieve } from "../sieve/build";
export { listPrimes, primesUpTo } from "../sieve/table";
export { tallyRow } from "./columns";
