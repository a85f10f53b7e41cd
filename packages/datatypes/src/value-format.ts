import { lengthOf } from "@xsdbind/xml";
import { checkFacets, rulesOf } from "./lazy-simple-type.js";
import type { Rules } from "./rules.js";
import { Invalid, type ReadContext, type SimpleType, type WriteContext } from "./simple-type.js";

/** Writes the values of one type, and checks them on the way. */
export class ValueFormat {
  readonly type: SimpleType;
  private readonly rules: Rules;
  /** Every string with a length between these is valid. */
  private readonly shortest: number = Infinity;
  private readonly longest: number = 0;

  constructor(type: SimpleType) {
    const rules = rulesOf(type);
    const { minLength, maxLength } = rules.facets;
    this.type = type;
    this.rules = rules;
    if (rules.isAnyText) [this.shortest, this.longest] = [0, Infinity];
    // A character takes one or two code units.
    else if (rules.hasOnlyLengthFacets) [this.shortest, this.longest] = [2 * minLength - 1, maxLength];
  }

  /**
   * The text of a value or an input, if it is valid and needs no other spelling to be so. Numbers, dates, booleans
   * and bytes are checked as the values that they are, and their text is not read again.
   */
  validText(input: unknown, reading: ReadContext, writing: WriteContext): string | undefined {
    const { rules, type } = this;
    if (!rules.isCheckedAsValue) {
      const length = typeof input === "string" ? lengthOf(input) : NaN;
      if (length >= this.shortest && length <= this.longest) return input as string;
      // A string is its own text. Lists, unions and custom types are defined by theirs.
      const text = type.format(input, writing);
      return typeof text === "string" && !(type.parse(text, reading) instanceof Invalid) ? text : undefined;
    }
    const value = rules.convert(input);
    if (value instanceof Invalid) return undefined;
    const text = typeof input === "string" ? input : rules.print(value, input, writing);
    if (rules.isLimited && lengthOf(text) > reading.maxNumberLength) return undefined;
    // XSD 1.0 has no year 0000.
    if (rules.hasYear && (value as { year: number }).year === 0) return undefined;
    return reading.checksFacets && checkFacets(rules, text, value, reading) ? undefined : text;
  }
}
