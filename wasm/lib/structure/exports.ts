/** The exports of `assembly/structure/exports.ts`. */
export type StructureExports = Record<never, never>;
