// A card that loads by itself, so that one refusal leaves the others working.

import { ask, type Call, Refusal } from "./api.ts";
import { button, curlBar } from "./controls.ts";
import { type Child, fill, html, keepingFocus } from "./dom.ts";

type Content = Child[] | Promise<Child[]>;

const HEADLINES: Record<number, string> = {
  400: "This does not apply",
  413: "Past this server’s limit",
  414: "Past this server’s limit",
  422: "Past this server’s limit",
  429: "Too many requests",
};

export function notice(headline: string, detail: string, ...more: Child[]): HTMLElement {
  return html("div", { class: "notice", role: "status" }, html("strong", {}, headline), html("p", {}, detail), ...more);
}

export function failure(error: unknown, retry: () => void): HTMLElement {
  if (!(error instanceof Refusal)) {
    return notice(
      "This did not load",
      "Check the connection, and reload if that does not help.",
      button("Try again", retry),
    );
  }
  const headline = error.code === "no_formula" ? "There is none" : (HEADLINES[error.status] ?? "The server failed");
  const waiting = error.retryAfter > 0 && html("p", {}, `This will try again by itself after ${error.retryAfter} s.`);
  const mayPass = error.status === 429 || error.status >= 500;
  return notice(headline, error.message, waiting, mayPass && button("Try again", retry));
}

export class Panel {
  readonly element: HTMLElement;
  readonly #body = html("div", { class: "body" });
  readonly #foot = html("footer");
  readonly #view: AbortSignal;
  #latest = new AbortController();

  /** `view` is aborted when the page moves on. */
  constructor(id: string, title: string, view: AbortSignal, ...controls: Child[]) {
    const head = html("header", {}, html("h2", { id: `${id}-title` }, title), ...controls);
    this.element = html(
      "section",
      { class: "panel", id, "aria-labelledby": `${id}-title` },
      head,
      this.#body,
      this.#foot,
    );
    this.#view = view;
    view.addEventListener("abort", () => this.#latest.abort());
  }

  /** `draw` gets a signal that is aborted when its drawing is to be replaced. `pastLimit` may load something else. */
  load<Answer>(
    call: Call,
    draw: (answer: Answer, signal: AbortSignal) => Content,
    pastLimit?: (refusal: Refusal) => void,
  ): this {
    fill(this.#foot, [curlBar(call)]);
    return this.show(async (signal) => {
      try {
        return await draw(await ask<Answer>(call, signal), signal);
      } catch (error) {
        if (!signal.aborted && error instanceof Refusal && error.code === "limit_exceeded") pastLimit?.(error);
        throw error;
      }
    });
  }

  /** Only the latest content is shown, in whatever order the answers come. */
  show(make: (signal: AbortSignal) => Content): this {
    if (!this.#view.aborted) void this.#replace(make);
    return this;
  }

  async #replace(make: (signal: AbortSignal) => Content): Promise<void> {
    this.#latest.abort();
    this.#latest = new AbortController();
    const { signal } = this.#latest;
    this.element.setAttribute("aria-busy", "true");
    let content: Child[];
    try {
      content = await make(signal);
    } catch (error) {
      if (signal.aborted) return;
      const retry = (): void => void (signal.aborted || this.show(make));
      if (!(error instanceof Refusal)) console.error(error);
      else if (error.retryAfter > 0) setTimeout(retry, 1000 * error.retryAfter);
      content = [failure(error, retry)];
    }
    if (signal.aborted) return;
    keepingFocus(() => fill(this.#body, content));
    this.element.removeAttribute("aria-busy");
  }
}
