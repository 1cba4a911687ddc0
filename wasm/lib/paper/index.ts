// The procedures of Gnang's "Integer formula encoding SageTeX package", under their own names (docs/PAPER.md).

export * from "./constants.ts";
export * from "./families.ts";
export * from "./sets.ts";
export * from "./trees.ts";
