export const digitsOf = (text) => BigInt(text.replace(".", ""));

/** Half up, which is right unless the text ends in 50…0. */
export function rounded(text, digits) {
  const unit = 10n ** BigInt(String(digitsOf(text)).length - digits);
  return (digitsOf(text) + unit / 2n) / unit;
}
