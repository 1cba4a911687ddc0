// Builds the static assets into public/: the explorer and /openapi.json.

import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { PAGES } from "../worker/explorer/pages.ts";
import { openApiDocument } from "../worker/openapi/document.ts";
import { DESCRIBED } from "./described.mjs";

const SOURCE = "worker/explorer";
const read = (path) => readFileSync(path, "utf8");

/** Formulas need one of KaTeX's twenty fonts, and every browser reads WOFF2. */
const onlyUsedFonts = {
  name: "only-used-fonts",
  setup(bundler) {
    bundler.onLoad({ filter: /katex.*\.css$/ }, ({ path }) => ({
      loader: "css",
      contents: read(path).replace(/@font-face\{.*?\}/g, (face) =>
        face.includes("Main-Regular") ? face.replace(/,url\(.*\)/, "") : "",
      ),
    }));
  },
};

/** The licences of the packages that were bundled ask to be passed on with them. */
function licences(inputs) {
  const folders = new Set(inputs.flatMap((path) => path.match(/^.*node_modules\/[^/]+/) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    return `${folder.split("/").at(-1)}\n\n${read(`${folder}/${file}`)}`;
  });
  return [`integer-formulas\n\n${read("LICENSE")}`, ...notices].join(`\n${"-".repeat(80)}\n`);
}

// The folder itself stays, since a running `wrangler dev` watches it.
mkdirSync("public", { recursive: true });
for (const name of readdirSync("public")) rmSync(`public/${name}`, { recursive: true });
cpSync(`${SOURCE}/static`, "public", { recursive: true });

const entries = { script: `${SOURCE}/main.ts`, style: `${SOURCE}/styles/main.css` };
const { metafile } = await build({
  entryPoints: Object.values(entries),
  outdir: "public/assets",
  entryNames: "[name]-[hash]",
  chunkNames: "[name]-[hash]",
  bundle: true,
  splitting: true,
  minify: true,
  metafile: true,
  format: "esm",
  target: ["chrome111", "firefox115", "safari16.4"],
  loader: { ".woff2": "file" },
  plugins: [onlyUsedFonts],
});

function urlOf(entry) {
  const [path] = Object.entries(metafile.outputs).find(([, output]) => output.entryPoint === entry);
  return path.slice("public".length);
}

const shell = read(`${SOURCE}/page.html`);
for (const [path, title] of Object.entries(PAGES)) {
  const fields = { path, title, script: urlOf(entries.script), style: urlOf(entries.style) };
  const page = shell.replace(/%(path|title|script|style)%/g, (_, name) => fields[name]);
  writeFileSync(`public/${path.slice(1) || "index"}.html`, page);
}
writeFileSync("public/openapi.json", JSON.stringify(openApiDocument(DESCRIBED, JSON.parse(read("package.json")))));
writeFileSync("public/licenses.txt", licences(Object.keys(metafile.inputs)));
