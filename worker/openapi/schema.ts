// The part of OpenAPI 3.1 that the document uses.

import type { Schema } from "../../wasm/lib/operations/declaration/schema.ts";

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
  security?: Record<string, string[]>[];
  parameters?: ParameterObject[];
  requestBody?: { required: boolean; content: Content };
  responses: Record<string, ResponseObject | { $ref: string }>;
}

export interface OpenApiDocument {
  openapi: string;
  info: { title: string; version: string; summary: string; description: string; license: object };
  servers: { url: string }[];
  tags: { name: string }[];
  paths: Record<string, { get?: OperationObject; post?: OperationObject; delete?: OperationObject }>;
  components: { schemas: Record<string, Schema>; responses: Record<string, ResponseObject>; securitySchemes: object };
}
