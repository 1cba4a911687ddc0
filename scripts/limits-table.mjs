// Rewrites the table in docs/LIMITS.md from the limits in the code. A test fails while the two differ.
import { readFileSync, writeFileSync } from "node:fs";
import { LIMIT_TABLE } from "../wasm/lib/base/limit-table.ts";
import { EDGE_TABLE } from "../worker/limits.ts";

const PAGE = new URL("../docs/LIMITS.md", import.meta.url);
const BODY = { bounds: "the bytes of a request's body" };

function written(value) {
  if (value === undefined) return "–";
  return value >= 1e9 && 10 ** Math.round(Math.log10(value)) === value
    ? `10^${Math.round(Math.log10(value))}`
    : value.toLocaleString("en");
}

export function currentPage() {
  const rows = Object.entries(EDGE_TABLE).map(([name, plans]) => {
    const { bounds, widest } = LIMIT_TABLE[name] ?? BODY;
    return `| \`${name}\` | ${bounds.replaceAll("*", "\\*")} | ${[...plans, widest].map(written).join(" | ")} |\n`;
  });
  return readFileSync(PAGE, "utf8").replace(/(\| Limit \|.*\n.*\n)(\|.*\n)*/, (_, head) => head + rows.join(""));
}

if (import.meta.main) writeFileSync(PAGE, currentPage());
