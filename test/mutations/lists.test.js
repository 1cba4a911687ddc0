import { expect, test } from "vitest";
import { faultOf, mutationsOf, SUBJECTS } from "./runner/mutations.mjs";

test.each(SUBJECTS)("the mutations of %s still fit the code", async (subject) => {
  const mutations = await mutationsOf(subject);
  expect(mutations.length).toBeGreaterThan(0);
  expect(mutations.flatMap((mutation) => faultOf(mutation) ?? [])).toEqual([]);
});
