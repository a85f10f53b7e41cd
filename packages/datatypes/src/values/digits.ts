import { codeAt, lengthOf } from "@xsdbind/xml";

export const ZERO = 0x30;
export const PLUS = 0x2b;
export const MINUS = 0x2d;
export const POINT = 0x2e;

/** The index after the run of digits that starts at `start`. */
export function skipDigits(text: string, start: number): number {
  const length = lengthOf(text);
  let at = start;
  while (at < length && isDigit(codeAt(text, at))) at++;
  return at;
}

/** The number that the digits from `start` to `end` spell; -1 if there is anything else, or nothing. */
export function readDigits(text: string, start: number, end: number): number {
  if (start >= end || end > lengthOf(text)) return -1;
  let value = 0;
  for (let at = start; at < end; at++) {
    const code = codeAt(text, at);
    if (!isDigit(code)) return -1;
    value = value * 10 + (code - ZERO);
  }
  return value;
}

/**
 * NaN unless the text is at most 15 digits with perhaps a sign and a point. A double holds those digits and
 * their power of ten exactly, so the division rounds just as `Number` does, in a third of the time.
 */
export function readShortDecimal(text: string): number {
  const length = lengthOf(text);
  if (length === 0 || length > 17) return NaN;
  let digits = 0;
  let count = 0;
  let divisor = 0;
  for (let at = signLength(text); at < length; at++) {
    const code = codeAt(text, at);
    if (isDigit(code)) {
      digits = digits * 10 + (code - ZERO);
      divisor *= 10;
      count++;
    } else if (code === POINT && divisor === 0) divisor = 1;
    else return NaN;
  }
  if (count === 0 || count > 15) return NaN;
  return (codeAt(text, 0) === MINUS ? -digits : digits) / (divisor || 1);
}

/** 1 if the text starts with a sign, else 0. */
export function signLength(text: string): number {
  const first = codeAt(text, 0);
  return first === MINUS || first === PLUS ? 1 : 0;
}

/** A loop, as `/0+$/` takes quadratic time. */
export function trimTrailingZeros(digits: string): string {
  let end = lengthOf(digits);
  while (end > 0 && codeAt(digits, end - 1) === ZERO) end--;
  return digits.slice(0, end);
}

/** Compares the digits of two texts from the given places on, as if both went on with zeros. */
export function compareDigits(a: string, b: string, startA = 0, startB = 0): number {
  for (let atA = startA, atB = startB; atA < lengthOf(a) || atB < lengthOf(b); atA++, atB++) {
    const codeA = atA < lengthOf(a) ? codeAt(a, atA) : ZERO;
    const codeB = atB < lengthOf(b) ? codeAt(b, atB) : ZERO;
    // A point stands in both texts or after the end of one.
    if (codeA !== codeB && codeA !== POINT && codeB !== POINT) return codeA < codeB ? -1 : 1;
  }
  return 0;
}

/** The shortest text that reads back as a finite number, without an exponent. */
export function toPlainDigits(value: number): string {
  const text = String(value);
  const match = /^(-?)(\d)\.?(\d*)e(.+)$/.exec(text);
  if (!match) return text;
  const [, sign, first, rest = ""] = match;
  const exponent = Number(match[4]);
  return exponent < 0
    ? `${sign}0.${"0".repeat(-exponent - 1)}${first}${rest}`
    : `${sign}${first}${rest.padEnd(exponent, "0")}`;
}

export function pad(value: number, width: number): string {
  return String(value).padStart(width, "0");
}

function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}
