// What an operation's file says of its answer, in `describe`. Only the build calls that, to write the library's types
// and the OpenAPI document, so no bundle holds it.

import type { Operation } from "./operation.ts";
import type { Schema } from "./schema.ts";

export const SUBJECTS = [
  "Counting",
  "Shortest formulas",
  "One formula",
  "Encodings",
  "The arithmeticahedron",
  "This server",
] as const;

/** JSON of this shape, or a document of this media type, which the library gives as text. */
export type Answer = ({ json: Schema } | { mediaType: string; help?: string }) & {
  /** The parameter that asks for this answer, and its word; with no word, any value does. The usual answer has none. */
  when?: [parameter: string, word?: string];
};

export interface Description {
  subject: (typeof SUBJECTS)[number];
  answers: Answer[];
  /** Each route after the first needs a name and an example of its own. */
  furtherRoutes?: Record<string, { id: string; help: string; example: string }>;
}

/** An operation, with its name in the list and its description. */
export interface Described extends Description {
  name: string;
  operation: Operation;
}
