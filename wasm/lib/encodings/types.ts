export type { ConstantsResult } from "../constants/constants.ts";
export type { EstimateResult } from "../constants/estimate.ts";
export type { ErrorBound } from "../constants/settle.ts";
export type { Octave, SieveResult } from "../sieve/sieve.ts";
export type { EncodeAllResult, EncodeResult, Form } from "./encode.ts";
export type { NormalForm, NormalizeResult } from "./normalize.ts";
export type { Encoding } from "./output.ts";
export type { SetItem, SetName, SetsResult } from "./sets.ts";
export type { NormalizeRule, NormalizeStep } from "./steps.ts";
