// An answer as plain text.

/** Cells, which are written with tabs between them. */
export type Row = readonly unknown[];

/** Not a list, and not a tree, which comes as JSON text in an object of its own class. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

export function rowsOfValue(value: unknown): Row[] {
  if (Array.isArray(value)) return value.map((item) => (isRecord(item) ? Object.values(item) : [item]));
  return isRecord(value) ? Object.entries(value).filter(([, field]) => field !== undefined) : [[value]];
}
