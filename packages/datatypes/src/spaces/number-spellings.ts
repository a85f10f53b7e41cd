import { toPlainDigits, trimTrailingZeros } from "../values/digits.js";

const MAX_WIDTH = 20;
const MAX_EXPONENT_LENGTH = 4;

/** With a plus sign, and padded with zeros. */
export function* integerSpellings(text: string): Iterable<string> {
  const [, sign = "", digits] = /^\+?(-?)(\d+)$/.exec(text) ?? [];
  if (digits === undefined) return;
  const shortest = digits.replace(/^0+(?=\d)/, "");
  for (let width = shortest.length; width <= Math.max(shortest.length, MAX_WIDTH); width++) {
    const padded = shortest.padStart(width, "0");
    yield sign + padded;
    if (sign === "") yield `+${padded}`;
  }
}

/** Those that keep the scale come first. */
export function* decimalSpellings(text: string): Iterable<string> {
  const [, sign, whole, fraction = ""] = /^\+?(-?)(\d*)(?:\.(\d*))?$/.exec(text) ?? [];
  if (whole === undefined) return;
  const wholes = [...integerSpellings(sign + (whole || "0"))];
  for (const ending of new Set([fraction && `.${fraction}`, ...fractionSpellings(fraction)])) {
    for (const start of wholes) yield start + ending;
    if (ending !== "" && !/[1-9]/.test(whole)) yield sign + ending;
  }
}

export function* floatSpellings(text: string): Iterable<string> {
  const value = Number(text);
  if (!Number.isFinite(value)) return;
  const sign = text.startsWith("-") ? "-" : "";
  yield* decimalSpellings(sign + toPlainDigits(Math.abs(value)));
  const [mantissa = "", exponent] = Math.abs(value).toExponential().split("e");
  const digits = mantissa.replace(".", "");
  // One digit before the point is the usual form; then more of them, and none.
  for (const wholeLength of [...Array.from(digits, (_digit, index) => index + 1), 0]) {
    const whole = sign + (digits.slice(0, wholeLength) || "0");
    const powers = [...integerSpellings(String(Number(exponent) + 1 - wholeLength))].filter(
      (power) => power.length <= MAX_EXPONENT_LENGTH,
    );
    for (const ending of fractionSpellings(digits.slice(wholeLength))) {
      for (const power of powers) yield* [`${whole}${ending}E${power}`, `${whole}${ending}e${power}`];
    }
  }
}

/** The digits with their point and ever more zeros. */
export function* fractionSpellings(digits: string): Iterable<string> {
  const shortest = trimTrailingZeros(digits);
  yield shortest && `.${shortest}`;
  for (let width = shortest.length + 1; width <= MAX_WIDTH; width++) yield `.${shortest.padEnd(width, "0")}`;
}
