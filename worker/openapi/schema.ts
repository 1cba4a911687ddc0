// The part of JSON Schema and of OpenAPI 3.1 that the document uses, and short ways to write a schema.

export interface Schema {
  $ref?: string;
  type?: "string" | "integer" | "number" | "boolean" | "array" | "object" | "null";
  title?: string;
  description?: string;
  enum?: readonly (string | number)[];
  default?: unknown;
  pattern?: string;
  minimum?: number;
  anyOf?: Schema[];
  items?: Schema;
  prefixItems?: Schema[];
  minItems?: number;
  maxItems?: number;
  properties?: Record<string, Schema>;
  patternProperties?: Record<string, Schema>;
  required?: string[];
}

export interface ParameterObject {
  name: string;
  in: "path" | "query";
  description: string;
  required: boolean;
  schema: Schema;
  explode?: boolean;
  example?: unknown;
}

export type Content = Record<string, { schema: Schema; example?: unknown }>;

export interface ResponseObject {
  description: string;
  headers?: Record<string, { description: string; schema: Schema }>;
  content?: Content;
}

export interface OperationObject {
  operationId: string;
  summary: string;
  description?: string;
  tags: string[];
  parameters?: ParameterObject[];
  requestBody?: { required: boolean; content: Content };
  responses: Record<string, ResponseObject | { $ref: string }>;
}

export interface OpenApiDocument {
  openapi: string;
  info: { title: string; version: string; summary: string; description: string; license: object };
  servers: { url: string }[];
  tags: { name: string }[];
  paths: Record<string, { get: OperationObject; post?: OperationObject }>;
  components: { schemas: Record<string, Schema>; responses: Record<string, ResponseObject> };
}

export const ref = (name: string, description?: string): Schema => ({
  $ref: `#/components/schemas/${name}`,
  description,
});

export const text = (description?: string): Schema => ({ type: "string", description });
export const integer = (description?: string): Schema => ({ type: "integer", minimum: 0, description });
export const boolean = (description: string): Schema => ({ type: "boolean", description });
export const list = (items: Schema, description?: string): Schema => ({ type: "array", items, description });

export function oneWordOf(words: readonly string[], description?: string): Schema {
  return { type: "string", enum: words, description };
}

export function orNull({ description, ...schema }: Schema): Schema {
  return { anyOf: [schema, { type: "null" }], description };
}

/** Other fields are not forbidden, since an answer may gain some. */
export function object(always: Record<string, Schema>, sometimes: Record<string, Schema> = {}): Schema {
  return { type: "object", properties: { ...always, ...sometimes }, required: Object.keys(always) };
}
