import { Natural } from "../arithmetic/natural";
import { Random } from "../arithmetic/random";

/** For a host that unranks by itself: makes `rank` exactly uniform below count ≥ 1. It needs the room of `count`. */
export function drawRank(random: Random, count: Natural, rank: Natural): Natural {
  random.naturalBelow(rank, count);
  return rank;
}
