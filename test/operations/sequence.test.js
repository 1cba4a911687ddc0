import { createEngine } from "integer-formulas";
import { expect, test } from "vitest";
import { A214833 } from "../support/oeis.js";
import { refusal } from "../support/refusal.js";

const engine = await createEngine({ limits: { countTable: 150, terms: 10000 } });

test("a window comes as terms, a b-file or CSV", () => {
  const window = { gates: "+*", from: 5, to: 7 };
  expect(engine.sequence("count", window)).toEqual({ name: "count", from: 5n, to: 7n, terms: A214833.slice(4, 7) });
  expect(engine.sequence("count", { ...window, format: "bfile" })).toBe("5 16\n6 52\n7 160\n");
  expect(engine.sequence("count", { ...window, format: "csv" })).toBe("n,count\n5,16\n6,52\n7,160\n");
});

test("a long b-file numbers every line", () => {
  const lines = engine.sequence("ones", { gates: "+", from: 3, to: 9002, format: "bfile" }).split("\n");
  expect(lines).toEqual([...Array.from({ length: 9000 }, (_, index) => `${index + 3} ${index + 3}`), ""]);
});

test("a term that does not exist is left out of a b-file and empty in CSV", () => {
  const window = { root: "mul", from: 4, to: 6 };
  expect(engine.sequence("ones", { ...window, format: "bfile" })).toBe("4 4\n6 5\n");
  expect(engine.sequence("ones", { ...window, format: "csv" })).toBe("n,ones\n4,4\n5,\n6,5\n");
});

test("by default there are 100 terms, or as many as the limit leaves", () => {
  expect(engine.sequence("count").to).toBe(100n);
  expect(engine.sequence("count", { from: 140 }).terms).toHaveLength(11);
});

test("a backward, far or long window is refused", () => {
  expect(refusal(() => engine.sequence("count", { from: 5, to: 4 })).code).toBe("invalid_input");
  expect(refusal(() => engine.sequence("count", { to: 151 })).limitName).toBe("countTable");
  expect(refusal(() => engine.sequence("ones", { to: 10001 })).limitName).toBe("terms");
});
