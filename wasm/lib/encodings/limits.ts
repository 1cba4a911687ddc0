export const ENCODINGS_LIMITS = {} as const;
