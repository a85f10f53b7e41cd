/** fontoxpath holds decimals as doubles. The places that a sum or product can have undo its rounding error. */
export function exact(result: number, operands: readonly number[], isProduct: boolean): number {
  const places = operands.map(placesOf).reduce((a, b) => (isProduct ? a + b : Math.max(a, b)), 0);
  return Number(result.toFixed(Math.min(places, 100)));
}

function placesOf(value: number): number {
  const [digits = "", exponent] = value.toExponential().split("e");
  return Math.max((digits.split(".")[1]?.length ?? 0) - Number(exponent), 0);
}
