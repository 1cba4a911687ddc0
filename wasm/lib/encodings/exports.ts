/** The exports of `assembly/encodings/exports.ts`. */
export type EncodingsExports = Record<never, never>;
