import leven from "leven";

/** The known word that is the fewest edits from this one. Needs a known word. */
export function nearest(word: string, known: readonly string[]): string {
  const typed = word.slice(0, 40).toLowerCase();
  const distance = (candidate: string): number => leven(typed, candidate.toLowerCase());
  return known.reduce((best, candidate) => (distance(candidate) < distance(best) ? candidate : best));
}
