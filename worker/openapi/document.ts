// The OpenAPI document, made from the declarations that validate requests. Only the build runs this.

import type { Operation } from "../../wasm/lib/operations/declaration/operation.ts";
import { OPERATIONS } from "../../wasm/lib/operations/list.ts";
import { answerOf, SUBJECTS } from "./answers.ts";
import { bodyField, exampleValue, urlParameter } from "./parameters.ts";
import { PROBLEM, PROBLEM_RESPONSES, problemsOf } from "./problems.ts";
import { type OpenApiDocument, type OperationObject, type ResponseObject, ref, text } from "./schema.ts";
import { VALUES } from "./values.ts";

const DESCRIPTION = [
  "A formula builds a number from the leaf 1 with the gates +, * and ^. Every answer is exact, or says that it is not.",
  "Type a number as 1000000, 1,000,000, 1e6 or 2^61-1, and a formula in infix, prefix, postfix or tree notation, with x for 1+1. A + in a query means plus. In an answer, any number that can pass 2^53 is a string.",
  "No key is needed and any origin may call. Answers may gain fields, so ignore those that you do not know.",
].join("\n\n");

/** An operation's further routes need a name and an example of their own. */
const FURTHER_ROUTES: Record<string, { id: string; help: string; example: string }> = {
  "/v1/encode/:n/:q": {
    id: "encodeFraction",
    help: "The tower form of the fraction n/q.",
    example: "/v1/encode/3/4?form=tower",
  },
};

const answerName = (operation: string): string => `${operation[0].toUpperCase()}${operation.slice(1)}Answer`;

/** The parameters in an example. Its + is a plus. */
function readExample(path: string, example: string): Record<string, string | undefined> {
  const [route, query = ""] = example.split("?");
  const segments = route.split("/");
  const inPath = path.split("/").flatMap((part, at) => (part[0] === ":" ? [[part.slice(1), segments[at]]] : []));
  return Object.fromEntries([...inPath, ...new URLSearchParams(query.replaceAll("+", "%2B"))]);
}

function success(name: string, { isRandom }: Operation): ResponseObject {
  const documents = Object.entries(answerOf(name).documents ?? {});
  const unless = isRandom ? " An answer that is random has none." : "";
  return {
    description: "The answer.",
    headers: { ETag: { description: `Names this answer, for If-None-Match.${unless}`, schema: text() } },
    content: {
      "application/json": { schema: ref(answerName(name)) },
      ...Object.fromEntries(documents.map(([mediaType, when]) => [mediaType, { schema: text(when) }])),
    },
  };
}

function describeRoute(name: string, operation: Operation, path: string): OpenApiDocument["paths"][string] {
  const { id, help, example = path } = FURTHER_ROUTES[path] ?? { ...operation, id: name };
  const examples = readExample(path, example);
  const declared = Object.entries(operation.parameters);
  const common = { summary: help, tags: [answerOf(name).subject] };
  const answer = success(name, operation);
  const get: OperationObject = {
    operationId: id,
    ...common,
    parameters: declared.map(([key, one]) =>
      urlParameter(key, one, path.split("/").includes(`:${key}`), examples[key]),
    ),
    responses: { 200: answer, 304: { description: "The answer that If-None-Match names." }, ...problemsOf("get") },
  };
  if (!operation.takesBody) return { get };

  const body = {
    schema: {
      type: "object" as const,
      properties: Object.fromEntries(declared.map(([key, one]) => [key, bodyField(one)])),
      required: declared.flatMap(([key, one]) => (one.absent ? [] : key)),
    },
    example: Object.fromEntries(declared.map(([key, one]) => [key, exampleValue(one, examples[key])])),
  };
  const post: OperationObject = {
    operationId: `${id}ByPost`,
    ...common,
    description: "For a formula that is too long for a URL. Any parameter may be in the query instead.",
    requestBody: { required: true, content: { "application/json": body } },
    responses: { 200: answer, ...problemsOf("post") },
  };
  return { get, post };
}

export function openApiDocument(about: {
  name: string;
  version: string;
  description: string;
  license: string;
}): OpenApiDocument {
  const paths: OpenApiDocument["paths"] = {};
  const schemas = { ...VALUES };
  for (const [name, operation] of Object.entries<Operation>(OPERATIONS)) {
    for (const path of operation.paths ?? []) {
      paths[path.replace(/:(\w+)/g, "{$1}")] = describeRoute(name, operation, path);
      schemas[answerName(name)] = answerOf(name).json;
    }
  }
  return {
    openapi: "3.1.0",
    info: {
      title: about.name,
      version: about.version,
      summary: about.description,
      description: DESCRIPTION,
      license: { name: about.license, identifier: about.license },
    },
    servers: [{ url: "/" }],
    tags: Object.keys(SUBJECTS).map((name) => ({ name })),
    paths,
    components: { schemas: { ...schemas, Problem: PROBLEM }, responses: PROBLEM_RESPONSES },
  };
}
