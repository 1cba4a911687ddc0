export const STRUCTURE_OPERATIONS = {};

export type StructureMethods = Record<never, never>;
