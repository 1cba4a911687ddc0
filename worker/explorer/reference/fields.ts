// An answer's schema, as nested lists of fields.

import type { Schema } from "../../../wasm/lib/operations/declaration/schema.ts";
import type { OpenApiDocument } from "../../openapi/schema.ts";
import { type Child, html } from "../dom.ts";

const nameOf = (reference: string): string => reference.slice(reference.lastIndexOf("/") + 1);

export function resolve(schema: Schema, api: OpenApiDocument): Schema {
  return schema.$ref ? api.components.schemas[nameOf(schema.$ref)] : schema;
}

function typeOf({ $ref, anyOf, items, type, enum: words }: Schema): string {
  if ($ref) return nameOf($ref);
  if (anyOf) return anyOf.map(typeOf).join(" or ");
  if (items) return `list of ${typeOf(items)}`;
  return words?.join(" | ") ?? type ?? "";
}

/** Named schemas are not opened: they are listed once, with the page's introduction. */
export function fieldsOf(schema: Schema): Child[] {
  if (schema.items) return fieldsOf(schema.items);
  if (schema.anyOf)
    return schema.anyOf.flatMap((form) => [form.title && html("h4", {}, form.title), ...fieldsOf(form)]);
  if (!schema.properties) return [];
  const rows = Object.entries(schema.properties).map(([name, field]) => {
    const type = typeOf(field) + (schema.required?.includes(name) ? "" : ", not always there");
    return html(
      "li",
      {},
      html("code", {}, name),
      " ",
      html("span", { class: "type" }, type),
      " ",
      field.description,
      ...fieldsOf(field),
    );
  });
  return [html("ul", { class: "fields" }, ...rows)];
}
