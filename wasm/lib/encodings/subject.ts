import type { Sequence } from "../sequences/kind.ts";

export const ENCODINGS_OPERATIONS = {};

export const ENCODINGS_SEQUENCES = {} satisfies Record<string, Sequence>;

export type EncodingsMethods = Record<never, never>;
