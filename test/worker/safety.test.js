import { createEngine } from "integer-formulas";
import { describe, expect, test, vi } from "vitest";
import { limitsOf } from "../../worker/limits.ts";
import { CASES, requestOf } from "../load/cases.mjs";
import { useWorker } from "../support/worker.js";

const engine = await createEngine();
const asJson = (result) => JSON.stringify(result, (_, value) => (typeof value === "bigint" ? String(value) : value));

describe("faults", () => {
  const request = useWorker({ LIMITS: { memory: 4_000_000 } }, "test/worker/faulty-worker.js");
  const instances = async () => (await request("/instances")).json();

  test.each([
    ["a trap", "/v1/count/777"],
    ["a failed allocation", "/v1/formulas/10000"],
  ])("%s gives one plain 500, and a new instance answers the next request", async (_, path) => {
    await request(`/v1/count/${path.length}`);
    const before = await instances();
    const response = await request(path);
    expect([response.status, response.headers.get("cache-control")]).toEqual([500, "no-store"]);
    const text = await response.text();
    expect(JSON.parse(text).code).toBe("internal_error");
    expect(text).not.toMatch(/wasm|memory|unreachable|\.js|\.ts/i);
    expect(await (await request(`/v1/count/${600 + path.length}`)).text()).toBe(
      asJson(engine.count(600 + path.length)),
    );
    expect(await instances()).toBe(before + 1);
  });
});

describe("the rate limit", () => {
  const request = useWorker({ RATE_LIMIT: "on" });

  test("stops dear requests with a 429, and lets cheap ones and refusals by", async () => {
    // The count starts again with each minute, so one refusal must come within two minutes' allowance.
    let response;
    let sent = 0;
    do response = await request(`/v1/sample/5?k=101&seed=${sent++}`);
    while (response.status === 200 && (await response.text()) && sent <= 241);
    expect(sent).toBeGreaterThan(120);
    expect([response.status, response.headers.get("retry-after"), (await response.json()).code]).toEqual([
      429,
      "60",
      "rate_limited",
    ]);
    expect((await request("/v1/sample/5?k=100")).status).toBe(200);
    expect((await request("/v1/count/1e9")).status).toBe(422);
  });
});

describe("the free plan", () => {
  const request = useWorker({ PLAN: "free" });

  test("reports its limits, and refuses what passes them", async () => {
    const limits = await (await request("/v1/limits")).json();
    expect(limits).toEqual(limitsOf("free"));
    expect((await request(`/v1/count/${limits.count}`)).status).toBe(200);
    expect(await (await request(`/v1/count/${limits.count + 1}`)).json()).toMatchObject({
      status: 422,
      limit: limits.count,
    });
  });

  test("answers every route's example", async () => {
    const { routes } = await (await request("/v1")).json();
    for (const { example } of routes) expect((await request(example)).status, example).toBe(200);
  });

  test.each(Object.keys(CASES))("answers, or refuses by a named limit: %s", async (name) => {
    const { path, init } = requestOf(name, limitsOf("free"), 1);
    const response = await request(path, init);
    const text = await response.text();
    if (response.status !== 200) expect(limitsOf("free")).toHaveProperty(JSON.parse(text).limitName);
    expect([200, 422]).toContain(response.status);
  });
});

describe("the paid plan", () => {
  const request = useWorker();
  const large = (seed) => `/v1/sample/1000?k=4000&seed=${seed}`;
  const expected = (seed) => asJson(engine.sample(1000, { k: 4000, seed }));

  test("logs each request's counted work", async () => {
    await request("/v1/count/1234");
    await request("/v1/count/12");
    await vi.waitFor(() => {
      const entries = request.logs().flatMap(({ message }) => (message.startsWith("{") ? JSON.parse(message) : []));
      expect(entries).toMatchObject([
        { route: "/v1/count/:n", outcome: "answered", dear: true, work: { count: 1234 } },
        { dear: false, work: { count: 12 }, moduleBytes: expect.any(Number) },
      ]);
    });
  });

  test("a dear request gets the answer of the full limits, not that of its cheap try", async () => {
    expect((await (await request("/v1/evaluate?formula=x^(x^(x+1)+x)")).json()).rank).toMatch(/^\d{600,}$/);
    expect(await (await request("/v1/shortest/2^53-1?gates=am")).text()).toBe(
      asJson(engine.shortest("2^53-1", { gates: "am" })),
    );
  });

  test("streamed answers are the library's, in every shape", async () => {
    for (const [path, result] of [
      ["/v1/sequence/count?to=2000", engine.sequence("count", { to: 2000 })],
      ["/v1/sample/30000?seed=1&k=2&notation=dot", engine.sample(30000, { seed: 1, k: 2, notation: "dot" })],
      ["/v1/sample/3000?seed=1&k=20&notation=tree", engine.sample(3000, { seed: 1, k: 20, notation: "tree" })],
      ["/v1/graph/9?format=json", engine.graph(9, { format: "json" })],
    ]) {
      const response = await request(path);
      expect(response.headers.get("content-length")).toBeNull();
      expect((await response.text()) === asJson(result), path).toBe(true);
    }
    const file = engine.sequence("ones", { to: 50000, format: "bfile" });
    expect((await (await request("/v1/sequence/ones?to=50000&format=bfile")).text()) === file).toBe(true);
  });

  test("a large answer has a tag too, and is not sent again", async () => {
    const { headers } = await request("/v1/sequence/count?to=2000", { method: "HEAD" });
    const response = await request("/v1/sequence/count?to=2000", { headers: { "if-none-match": headers.get("etag") } });
    expect(response.status).toBe(304);
  });

  test("concurrent, stalled and abandoned answers leave each other whole", async () => {
    const plain = { headers: { "accept-encoding": "identity" } };
    const abandoned = await request(large(0), plain);
    await abandoned.body.cancel();
    // None is read until all have begun, so the first ones stall and must be worked out again.
    const responses = await Promise.all([1, 2, 3].map((seed) => request(large(seed), plain)));
    expect(await (await request("/v1/count/900")).text()).toBe(asJson(engine.count(900)));
    const texts = await Promise.all(responses.map((response) => response.text()));
    expect(texts.map((text, index) => text === expected(index + 1))).toEqual([true, true, true]);
  });

  test("large bodies sent at once are each answered", async () => {
    const post = async (ones) => {
      const body = JSON.stringify({ formula: `1${"    +1".repeat(ones - 1)}` });
      return (await (await request("/v1/evaluate", { method: "POST", body })).json()).value;
    };
    expect(await Promise.all([900001, 900002, 900003].map(post))).toEqual(["900001", "900002", "900003"]);
  });
});
