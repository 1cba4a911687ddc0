import { type Limits, within } from "../../base/limits.ts";
import { optional, wholeNumber } from "./parameter.ts";

export const page = {
  offset: optional(wholeNumber("The rank of the first item, from 0.", 0n), 0n),
  limit: optional(wholeNumber("How many items to give at most.", 1n), 20n),
};

/** How many of `count` items are on the page, and the offset of the next page, or null after the last. */
export function pageOf(
  { offset, limit }: { offset: bigint; limit: bigint },
  count: bigint,
  limits: Limits,
): { length: number; next: bigint | null } {
  const most = within(limits, "items", limit, "limit");
  return {
    length: offset < count ? Math.min(most, Number(count - offset)) : 0,
    next: offset + limit < count ? offset + limit : null,
  };
}
