// The API reference, made from /openapi.json alone.

import type { OpenApiDocument, OperationObject, ResponseObject } from "../../openapi/schema.ts";
import type { Settings } from "../address.ts";
import { ask, get } from "../api.ts";
import { curlBar, introduction } from "../controls.ts";
import { type Child, html, note } from "../dom.ts";
import { fieldsOf, resolve } from "../reference/fields.ts";
import { trial } from "../reference/trial.ts";

function answerOf({ content = {} }: ResponseObject, api: OpenApiDocument): Child[] {
  return Object.entries(content).flatMap(([mediaType, { schema }]) =>
    schema.$ref ? fieldsOf(resolve(schema, api)) : note(html("code", {}, mediaType), " ", schema.description),
  );
}

function entry(
  methods: string,
  path: string,
  { operationId, summary }: OperationObject,
  columns: HTMLElement[],
): HTMLDetailsElement {
  const head = [
    html("span", { class: "method" }, methods),
    html("code", { class: "path" }, path),
    html("span", {}, summary),
  ];
  return html(
    "details",
    { class: "route", id: operationId },
    html("summary", {}, ...head),
    html("div", {}, ...columns),
  );
}

/** A route that needs a token is described, but gets no form: a secret should not be typed into a page. */
function guardedRouteOf(method: string, path: string, operation: OperationObject, api: OpenApiDocument): HTMLElement {
  const body = operation.requestBody?.content["application/json"];
  const answer = (operation.responses[200] ?? operation.responses[202]) as ResponseObject;
  return entry(method.toUpperCase(), path, operation, [
    html(
      "div",
      {},
      html("h3", {}, "Request"),
      note("When deployed, it needs the header Authorization: Bearer TOKEN."),
      ...(body ? [...fieldsOf(body.schema), curlBar({ url: path, body: JSON.stringify(body.example) })] : []),
    ),
    html("div", {}, html("h3", {}, "Answer"), ...answerOf(answer, api)),
  ]);
}

function routeOf(
  path: string,
  get: OperationObject,
  api: OpenApiDocument,
  settings: Settings,
  signal: AbortSignal,
): HTMLElement {
  const { post } = api.paths[path];
  const isChosen = settings.route === get.operationId;
  const shared = isChosen && Object.keys(settings).length > 1 ? settings : undefined;
  const { form, outcome } = trial(path, get, post !== undefined, shared, signal);
  const route = entry(post ? "GET POST" : "GET", path, get, [
    html("div", {}, html("h3", {}, "Try it"), form),
    html("div", {}, html("h3", {}, "Answer"), outcome, ...answerOf(get.responses[200] as ResponseObject, api)),
  ]);
  route.open = isChosen;
  if (isChosen) requestAnimationFrame(() => route.scrollIntoView());
  return route;
}

function glossary(entries: [term: string, meaning: string | undefined][]): HTMLElement {
  return html(
    "ul",
    { class: "routes glossary" },
    ...entries.map(([term, meaning]) => html("li", {}, html("code", { class: "path" }, term), meaning)),
  );
}

export async function referenceView(settings: Settings, signal: AbortSignal): Promise<Child[]> {
  const api = await ask<OpenApiDocument>(get("/openapi.json"), signal);
  const { schemas, responses } = api.components;
  const [lead, ...conventions] = api.info.description.split("\n\n");
  const section = (title: string, ...content: Child[]): HTMLElement =>
    html("section", { class: "subject" }, html("h2", {}, title), ...content);
  const subjects = api.tags.map(({ name }) => {
    const routes = Object.entries(api.paths).flatMap(([path, methods]) =>
      Object.entries(methods).flatMap(([method, operation]) => {
        if (!operation.tags.includes(name)) return [];
        if (operation.security) return guardedRouteOf(method, path, operation, api);
        return method === "get" ? routeOf(path, operation, api, settings, signal) : [];
      }),
    );
    return section(name, html("div", { class: "routes" }, ...routes));
  });
  const values = Object.entries(schemas).filter(([, { description }]) => description);
  const problems = Object.values(responses).map(({ description }) => description.split(": ") as [string, string]);
  return [
    introduction("API reference", lead),
    html(
      "div",
      { class: "conventions" },
      ...conventions.map((text) => html("p", {}, text)),
      html(
        "p",
        {},
        "Open a route to try it. For tools, all of this is in ",
        html("a", { href: "/openapi.json" }, "openapi.json"),
        ".",
      ),
    ),
    ...subjects,
    section("Values", glossary(values.map(([name, { description }]) => [name, description]))),
    section(
      "Errors",
      glossary(problems),
      html("h3", {}, "Each is application/problem+json, with these fields"),
      ...fieldsOf(schemas.Problem),
    ),
  ];
}
