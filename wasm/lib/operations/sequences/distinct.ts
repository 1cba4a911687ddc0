import { distinctCounter } from "../../counting/distinct.ts";
import { rootToken } from "../../syntax/tokens.ts";
import type { Sequence } from "./kind.ts";

export const distinctCounts: Sequence = {
  reach: "distinct",
  terms({ gates, root, from, to }, context) {
    const counter = distinctCounter(context, gates, Number(to));
    return context.core.collect(Number(to - from) + 1, (index) => counter(Number(from) + index, rootToken(root)));
  },
};
