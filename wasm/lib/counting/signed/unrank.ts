// From a rank within a part to its formula. Each operand's size is known, so its bytes go straight to their place.

import { MINUS_ONE, ONE, type Postfix } from "../../syntax/tokens.ts";
import { firstWhere, type Level } from "./level.ts";
import type { Part } from "./solver.ts";

function writeEntry(formula: Postfix, start: number, level: Level, id: number, rank: number): void {
  const pending = [{ start, level, id, rank }];
  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    const { start, level, id, rank } = entry;
    if (level.leaves === 1) {
      formula[start] = level.values[id].p === 1n ? ONE : MINUS_ONE;
      continue;
    }
    const { block, left, leftRank, right, rightRank } = level.choose(id, rank);
    formula[start + 2 * level.leaves - 2] = block.gate;
    pending.push(
      { start, level: block.left, id: left, rank: leftRank },
      { start: start + 2 * block.left.leaves - 1, level: block.right, id: right, rank: rightRank },
    );
  }
}

/** Needs a rank below the part's count. */
export function unrankSigned(part: Part, rank: bigint): Postfix {
  const formula = new Uint8Array(2 * part.leaves - 1);
  const pending = [{ start: 0, part, rank }];
  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    const { start, part, rank } = entry;
    if ("level" in part) {
      writeEntry(formula, start, part.level, part.id, Number(rank));
      continue;
    }
    const index = firstWhere(0, part.ways.length - 1, (way) => part.ways[way].end > rank);
    const { gate, left, right } = part.ways[index];
    const within = index > 0 ? rank - part.ways[index - 1].end : rank;
    formula[start + 2 * part.leaves - 2] = gate;
    pending.push(
      { start, part: left, rank: within / right.count },
      { start: start + 2 * left.leaves - 1, part: right, rank: within % right.count },
    );
  }
  return formula;
}
