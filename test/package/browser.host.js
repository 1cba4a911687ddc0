import { once } from "node:events";
import { copyFileSync, existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";
import { codeBlocks } from "../support/docs.js";
import { useFolder } from "../support/folder.js";
import { launchChromium } from "../worker/explorer/chromium.js";
import { ANSWERS, install, PROGRAM, pack, writeFiles } from "./install.js";

const MEDIA_TYPES = { ".html": "text/html", ".js": "text/javascript", ".wasm": "application/wasm" };
const folder = useFolder();
const script = (path) => `<script type="module" src="${path}"></script>`;
const server = createServer((request, response) => {
  const path = join(folder, new URL(request.url, "http://127.0.0.1").pathname);
  if (extname(path) in MEDIA_TYPES && existsSync(path)) {
    response.writeHead(200, { "content-type": MEDIA_TYPES[extname(path)] }).end(readFileSync(path));
  } else response.writeHead(404).end();
});
let browser;

beforeAll(async () => {
  install(folder, pack(folder).path);
  writeFiles(folder, { "app.js": `${PROGRAM} console.log(answers);` });
  await once(server.listen(0, "127.0.0.1"), "listening");
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  server.close();
});

/** What the page first logs or throws. */
async function outcomeOf(path) {
  const page = await browser.newPage();
  const outcome = new Promise((resolve) => {
    page.on("console", (message) => message.type() === "log" && resolve(message.text()));
    page.on("pageerror", (error) => resolve(error.message));
  });
  await page.goto(`http://127.0.0.1:${server.address().port}/${path}`);
  return outcome;
}

test("with no bundler, by the documented import map", async () => {
  writeFiles(folder, { "plain.html": codeBlocks("LIBRARY.md", "html")[0] + script("app.js") });
  expect(await outcomeOf("plain.html")).toBe(ANSWERS);
});

test("bundled by Vite, which finds the module by itself", async () => {
  writeFiles(folder, { "index.html": script("./app.js") });
  await vite.build({ root: folder, base: "./", logLevel: "error", build: { outDir: "vite" } });
  expect(await outcomeOf("vite/index.html")).toBe(ANSWERS);
});

test("bundled by esbuild, once the module is where the error asks for it", async () => {
  const outfile = join(folder, "esbuild/js/app.js");
  await esbuild.build({ entryPoints: [join(folder, "app.js")], bundle: true, format: "esm", outfile });
  writeFiles(folder, { "esbuild/index.html": script("js/app.js") });
  expect(await outcomeOf("esbuild/index.html")).toMatch(/no module at .*\/esbuild\/core\.wasm/);
  copyFileSync(join(folder, "node_modules/integer-formulas/dist/core.wasm"), join(folder, "esbuild/core.wasm"));
  expect(await outcomeOf("esbuild/index.html")).toBe(ANSWERS);
});
