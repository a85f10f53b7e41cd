import { codeAt, lengthOf } from "@xsdbind/xml";
import { errorOf, orThrow, wrongType } from "../mismatch.js";
import type { Invalid } from "../simple-type.js";
import { compareDigits, MINUS, PLUS, POINT, signLength, skipDigits, toPlainDigits, ZERO } from "./digits.js";
import {
  addScaled,
  divideScaled,
  multiplyScaled,
  parseScaled,
  printScaled,
  type RoundingMode,
  type Scaled,
} from "./scaled.js";
import { coerce, SimpleValue } from "./simple-value.js";

/** What is taken for an `xs:decimal`. A number stands for its shortest text, so 0.1 is exactly 0.1. */
export type DecimalInput = Decimal | string | number | bigint;

const ROUNDING_MODES = "ceil floor expand trunc halfCeil halfFloor halfExpand halfTrunc halfEven";

/** An exact decimal number that keeps its scale: 12.90 stays 12.90. */
export class Decimal extends SimpleValue {
  /** The digits, with no plus sign, padding or exponent: "-0.50". */
  declare readonly text: string;

  private constructor(text: string) {
    super();
    this.text = text;
  }

  /** Describes the text, for messages. */
  static get expected(): string {
    return "a decimal number";
  }

  /** @throws XsdError if the input is no finite decimal number. */
  static from(input: DecimalInput): Decimal {
    return orThrow(toDecimal(input));
  }

  /** Undefined if the text is no `xs:decimal`. */
  static tryParse(text: string): Decimal | undefined {
    const start = signLength(text);
    const point = skipDigits(text, start);
    const hasPoint = point < lengthOf(text) && codeAt(text, point) === POINT;
    const end = hasPoint ? skipDigits(text, point + 1) : point;
    if (end < lengthOf(text) || end - start === (hasPoint ? 1 : 0)) return undefined;
    const isPlain =
      point > start &&
      end !== point + 1 &&
      codeAt(text, 0) !== PLUS &&
      (codeAt(text, start) !== ZERO || point === 1);
    return new Decimal(isPlain ? text : plainText(text, start, point));
  }

  /** The exact sum, with the largest scale among the values; 0 if there are none. */
  static sum(values: Iterable<DecimalInput>): Decimal {
    return decimalOf(Array.from(values, scaledOf).reduce(addScaled, scaledOf(0)));
  }

  get typeName(): "decimal" {
    return "decimal";
  }

  /** How many digits follow the point. */
  get scale(): number {
    return Math.max(this.text.length - skipDigits(this.text, signLength(this.text)) - 1, 0);
  }

  /** -1, 0 or 1, as this is less than, equal to or greater than the other. */
  compare(other: DecimalInput): number {
    const a = this.text;
    const b = (other instanceof Decimal ? other : Decimal.from(other)).text;
    const start = signLength(a);
    if (start !== signLength(b)) return start === 1 ? -1 : 1;
    return start === 1 ? compareMagnitudes(b, a, 1) : compareMagnitudes(a, b, 0);
  }

  /** By value: 12.90 equals 12.9, as a `Decimal` or as a number. */
  equals(other: unknown): boolean {
    const value = typeof other === "string" ? undefined : toDecimal(other);
    return value instanceof Decimal && this.compare(value) === 0;
  }

  /** The exact sum, with the larger of the two scales. */
  plus(other: DecimalInput): Decimal {
    return decimalOf(addScaled(scaledOf(this), scaledOf(other)));
  }

  /** The exact difference, with the larger of the two scales. */
  minus(other: DecimalInput): Decimal {
    return this.plus(Decimal.from(other).negated());
  }

  /** The exact product, with the sum of the two scales. */
  times(other: DecimalInput): Decimal {
    return decimalOf(multiplyScaled(scaledOf(this), scaledOf(other)));
  }

  /**
   * The quotient, rounded as by `round`.
   * @throws RangeError if the other is zero.
   */
  dividedBy(other: DecimalInput, scale: number, mode: RoundingMode = "halfExpand"): Decimal {
    if (!Number.isSafeInteger(scale)) throw errorOf(wrongType("an integer", scale));
    const modes = ROUNDING_MODES.split(" ");
    if (!modes.includes(mode)) throw errorOf(wrongType(`a rounding mode (${modes.join(", ")})`, mode));
    return decimalOf(divideScaled(scaledOf(this), scaledOf(other), scale, mode));
  }

  /**
   * Rounds or pads to `scale` digits after the point; -2 rounds to hundreds. The modes are those of
   * `Intl.NumberFormat`, and by default a half goes away from zero.
   */
  round(scale = 0, mode?: RoundingMode): Decimal {
    return this.dividedBy(1, scale, mode);
  }

  /** With the other sign. Zero has none. */
  negated(): Decimal {
    return this.times(-1);
  }

  /** Without its sign. */
  abs(): Decimal {
    return Decimal.from(this.text.replace("-", ""));
  }

  /** The nearest `number`. */
  toNumber(): number {
    return Number(this.text);
  }

  toString(): string {
    return this.text;
  }

  /** Lets `<` and `>` compare the nearest numbers, while `+` and templates give the text. */
  [Symbol.toPrimitive](hint: string): string | number {
    return hint === "number" ? this.toNumber() : this.text;
  }
}

export function toDecimal(input: unknown): Decimal | Invalid {
  if (typeof input === "number" && Number.isFinite(input)) return coerce(Decimal, toPlainDigits(input));
  return coerce(Decimal, typeof input === "bigint" ? String(input) : input);
}

function scaledOf(input: DecimalInput): Scaled {
  return parseScaled(Decimal.from(input).text);
}

function decimalOf(value: Scaled): Decimal {
  return Decimal.from(printScaled(value));
}

function plainText(text: string, start: number, point: number): string {
  const whole = text.slice(start, point).replace(/^0+/, "") || "0";
  const fraction = point + 1 < lengthOf(text) ? text.slice(point) : "";
  return (codeAt(text, 0) === MINUS && /[1-9]/.test(text) ? "-" : "") + whole + fraction;
}

function compareMagnitudes(a: string, b: string, start: number): number {
  return Math.sign(skipDigits(a, start) - skipDigits(b, start)) || compareDigits(a, b, start, start);
}
