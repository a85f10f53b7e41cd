// `fn:format-integer` (F&O 3.1, 4.6.1).
import { reasonOf } from "@xsdbind/datatypes";
import fontoxpath from "fontoxpath";
import { spend } from "../budget.js";
import { raise } from "../errors.js";

/** What a call into fontoxpath costs, in steps. */
const FOREIGN_CALL_COST = 2000;

/** Digit signs with grouping separators between them, and perhaps a modifier. */
const DECIMAL_DIGIT_PATTERN = /^((?:[#\d][^\p{L}\p{N}#]?)*\d)(?:;[^;]*)?$/u;

export function formatInteger(value: number, picture: string): string {
  if (!Number.isSafeInteger(value)) raise("FOAR0002", "the integer is too large to format");
  spend(16 * picture.length);
  // fontoxpath neither pads nor groups digits.
  const pattern = DECIMAL_DIGIT_PATTERN.exec(picture)?.[1];
  if (pattern) return (value < 0 ? "-" : "") + formatDigits(Math.abs(value), pattern);
  // A Roman numeral has a letter for each thousand.
  spend(FOREIGN_CALL_COST + (/^[iI]/.test(picture) ? Math.abs(value) / 1000 : 0));
  try {
    return fontoxpath.evaluateXPathToString("format-integer(xs:integer($value), $picture)", null, null, {
      value,
      picture,
    });
  } catch (error) {
    return raise("FODF1310", reasonOf(error));
  }
}

function formatDigits(value: number, pattern: string): string {
  // A position counts digits from the right.
  const separators = new Map<number, string>();
  let width = 0;
  for (const sign of [...pattern].toReversed()) {
    if (/[#\d]/.test(sign)) width++;
    else separators.set(width, sign);
  }
  // Regular groups go on beyond the pattern.
  const [[interval, separator] = [Infinity, ""]] = separators;
  const isRegular =
    width <= interval * (separators.size + 1) &&
    [...separators].every(
      ([position, sign], index) => sign === separator && position === interval * (index + 1),
    );
  const separatorAt = (position: number): string =>
    (isRegular && position % interval === 0 ? separator : separators.get(position)) ?? "";
  const digits = String(value).padStart(pattern.replace(/\D/g, "").length, "0");
  return Array.from(
    digits,
    (digit, index) => (index > 0 ? separatorAt(digits.length - index) : "") + digit,
  ).join("");
}
