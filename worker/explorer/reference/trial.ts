// The form that tries a route.

import type { OperationObject, ParameterObject } from "../../openapi/schema.ts";
import { addressOf, type Settings } from "../address.ts";
import { type Call, escapeValue, get, post, send } from "../api.ts";
import { copyButton, curlBar, segments } from "../controls.ts";
import { actions, type Child, fill, html, note } from "../dom.ts";
import { counted } from "../numbers.ts";
import { failure } from "../panel.ts";

const LONGEST_SHOWN = 20_000;

function fieldFor(parameter: ParameterObject, id: string, value: string): HTMLInputElement | HTMLSelectElement {
  const { name, schema, required } = parameter;
  const usual = schema.default === undefined ? "" : String(schema.default);
  const words = schema.type === "boolean" ? ["true", "false"] : schema.enum?.map(String);
  const common = { id, name, required, "aria-describedby": `${id}-help` };
  if (!words)
    return html("input", {
      ...common,
      value,
      placeholder: usual,
      autocomplete: "off",
      autocapitalize: "off",
      spellcheck: "false",
    });
  const options = words.map((word) => html("option", { selected: word === value }, word));
  return html(
    "select",
    common,
    !required && html("option", { value: "" }, usual ? `${usual} (default)` : "not given"),
    ...options,
  );
}

async function drawResponse(response: Response): Promise<Child[]> {
  const text = await response.text();
  const mediaType = response.headers.get("content-type") ?? "";
  const isLong = text.length > LONGEST_SHOWN;
  const shown = isLong
    ? `${text.slice(0, LONGEST_SHOWN)}…`
    : mediaType.includes("json")
      ? JSON.stringify(JSON.parse(text), null, 2)
      : text;
  const wait = response.headers.get("retry-after");
  const about = [
    mediaType.split(";")[0],
    counted(text.length, "character"),
    isLong && "only the start is shown",
    wait && `retry after ${wait} s`,
  ];
  return [
    actions(
      html("span", { class: `badge ${response.ok ? "proven" : "open"}` }, `${response.status}`),
      note(about.filter(Boolean).join(" · ")),
      copyButton("Copy answer", () => text),
    ),
    html("pre", { tabindex: 0 }, shown),
  ];
}

/** Starts with the `shared` values, or else with the route's example. */
export function trial(
  path: string,
  operation: OperationObject,
  takesBody: boolean,
  shared: Settings | undefined,
  view: AbortSignal,
): { form: HTMLElement; outcome: HTMLElement } {
  const { operationId: route, parameters = [] } = operation;
  const fields = parameters.map((parameter) =>
    fieldFor(
      parameter,
      `${route}-${parameter.name}`,
      String((shared ? shared[parameter.name] : parameter.example) ?? ""),
    ),
  );
  let method = takesBody && shared?.method === "POST" ? "POST" : "GET";
  const given = (): Settings => Object.fromEntries(fields.map(({ name, value }) => [name, value || undefined]));
  const address = (): string =>
    addressOf("/reference", { route, ...given(), method: method === "POST" ? method : undefined });

  function call(): Call {
    const values = given();
    const filled = path.replace(/\{(\w+)\}/g, (_, name: string) => {
      const value = values[name] ?? "";
      delete values[name];
      return escapeValue(value);
    });
    return (method === "POST" ? post : get)(filled, values);
  }

  const rows = parameters.map(({ name, required, description }, index) => {
    const { id } = fields[index];
    const label = html(
      "label",
      { for: id },
      html("code", {}, name),
      required && html("span", { class: "type" }, " required"),
    );
    return html(
      "div",
      { class: "parameter" },
      label,
      fields[index],
      html("p", { class: "note", id: `${id}-help` }, description),
    );
  });
  const methods = segments(`${route}-method`, "Method", [["GET"], ["POST"]], method, (value) => {
    method = value;
    showCurl();
  });
  const curl = html("div", {}, curlBar(call()));
  const showCurl = (): void => fill(curl, [curlBar(call())]);
  const outcome = html("div", { class: "outcome", "aria-live": "polite" });
  const submit = html("button", { type: "submit", class: "primary" }, "Send");
  const link = copyButton("Copy link", () => location.origin + address());
  const form = html("form", { class: "trial" }, ...rows, actions(submit, takesBody && methods, link), curl);
  form.addEventListener("input", showCurl);

  let latest = new AbortController();
  view.addEventListener("abort", () => latest.abort());
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    history.replaceState(null, "", address());
    latest.abort();
    latest = new AbortController();
    const { signal } = latest;
    outcome.setAttribute("aria-busy", "true");
    const content = await send(call(), signal)
      .then(drawResponse)
      .catch((error) => [failure(error, () => form.requestSubmit())]);
    if (signal.aborted) return;
    fill(outcome, content);
    outcome.removeAttribute("aria-busy");
    outcome.scrollIntoView({ block: "nearest" });
  });
  return { form, outcome };
}
