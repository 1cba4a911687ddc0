// Reads the splits of a formula in postfix text.

/** Calls back with the gate and operands of each node of a postfix formula. */
export function visit(formula, see) {
  const stack = [];
  for (const token of formula) {
    const [left, right] = token === "1" ? [] : stack.splice(-2);
    stack.push(token === "1" ? 1 : token === "+" ? left + right : token === "*" ? left * right : left ** right);
    if (token !== "1") see(stack.at(-1), [token, left, right].join());
  }
}

export function topSplit(formula) {
  let last;
  visit(formula, (_, split) => {
    last = split;
  });
  return last;
}
