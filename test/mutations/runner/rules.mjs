/** Mutations of one file that the same tests must catch, each given as [rule, from, to]. */
export const mutationsIn = (file, tests, rules) =>
  rules.map(([rule, from, to]) => ({ rule, file, from, to, ...tests }));
