export const STRUCTURE_LIMITS = {} as const;
