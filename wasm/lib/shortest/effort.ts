export { Effort } from "../module/effort.ts";
