export const ENCODINGS_AT_THE_EDGE = {};
