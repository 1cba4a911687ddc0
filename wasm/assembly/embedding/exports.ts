// The interface for hosts with none of our TypeScript (docs/MODULE.md). Only what is defined in this folder is
// exported under its own name, and it must keep working for ever.

export { answer, version } from "./call";
export { count } from "./count";
export { sample } from "./sample";
export { shortest } from "./shortest";
