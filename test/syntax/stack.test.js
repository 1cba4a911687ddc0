import fc from "fast-check";
import { expect, test } from "vitest";
import { RisingStack } from "../../dist/lib/syntax/stack.js";

test("a rising stack gives back what a plain one does, however long its steps", () => {
  const steps = fc.oneof(fc.constantFrom(0, 254, 255, 256, 510), fc.nat(100_000), fc.constant("pop"));
  const property = fc.property(fc.array(steps, { maxLength: 40 }), (moves) => {
    const [stack, plain] = [new RisingStack(), [0]];
    for (const move of moves) {
      if (move !== "pop") stack.push(plain[plain.push(plain.at(-1) + move) - 1]);
      else if (plain.length > 1) expect(stack.pop()).toBe(plain.pop());
      expect(stack.top).toBe(plain.at(-1));
    }
  });
  fc.assert(property, { seed: 1 });
});
