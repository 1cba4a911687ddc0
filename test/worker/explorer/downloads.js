import { gzipSync } from "node:zlib";

/** All that a new visitor's browser fetches for an address, the API's answers included, with its gzipped bytes. */
export async function downloadsOf(page, url) {
  const responses = [];
  page.on("response", (response) => responses.push(response));
  await page.goto(url);
  await page.waitForFunction(() => document.querySelector("#view > *") && !document.querySelector("[aria-busy]"));
  await page.waitForLoadState("networkidle");
  return Promise.all(
    responses.map(async (response) => ({ url: response.url(), bytes: gzipSync(await response.body()).length })),
  );
}

export const totalBytes = (downloads) => downloads.reduce((sum, { bytes }) => sum + bytes, 0);
