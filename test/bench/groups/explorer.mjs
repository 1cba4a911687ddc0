import { createTestHarness } from "wrangler";
import { launchChromium } from "../../worker/explorer/chromium.js";
import { downloadsOf, totalBytes } from "../../worker/explorer/downloads.js";
import { skipped } from "../report.mjs";

export const title = "The explorer's downloads, gzipped";

const BUDGET = 150_000;
const VIEWS = { "The first view": "/", Plots: "/plots", "The graph": "/graph", "The reference": "/reference" };

export async function compare() {
  const browser = await launchChromium().catch(() => undefined);
  if (!browser) return skipped("The first view", "Chromium", "apt-get install chromium");
  process.loadEnvFile(".env");
  // Wrangler would print into the table.
  process.env.WRANGLER_LOG = "warn";
  const harness = createTestHarness({ workers: [{ configPath: "wrangler.toml" }] });
  try {
    const { origin } = (await harness.listen()).url;
    for (const [view, path] of Object.entries(VIEWS)) {
      const bytes = totalBytes(await downloadsOf(await browser.newPage(), origin + path));
      const cells = [
        `${(bytes / 1000).toFixed(1)} KB`,
        `${BUDGET / 1000} KB`,
        `${Math.round((100 * bytes) / BUDGET)}%`,
      ];
      console.log(`| ${view} | the first view's budget | ${cells.join(" | ")} | – | – / – |`);
    }
  } finally {
    await Promise.all([browser.close(), harness.close()]);
  }
}
