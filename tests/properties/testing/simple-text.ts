import { Invalid, type Literal, type ReadContext } from "@xsdbind/datatypes";
import type { FacetName, SimpleTypeComponent } from "@xsdbind/frontend";
import type { Dice } from "./dice.js";
import { matchingText } from "./matching-text.js";

const ATTEMPTS = 40;
const NUMBERS = ["0", "1", "-1", "+7", "007", "42", " 100 ", "9007199254740993", "-32768"];
const FLOATS = [...NUMBERS, "0.1", "-0", "1.5E3", "1e-7", "INF", "-INF", "NaN"];
const SAMPLES: Readonly<Record<string, readonly string[]>> = {
  anySimpleType: ["a", "", "two words", " <&\"'> ", "tab\tline\nreturn\r", "]]>", "é𐀀", "007", "en-GB"],
  anyURI: ["urn:example:a", "a/b?c=d#e", ""],
  boolean: ["true", "false", "1", "0"],
  decimal: [...NUMBERS, "0.50", "-.5", "12.", "123456789.123456789"],
  integer: NUMBERS,
  float: FLOATS,
  double: FLOATS,
  duration: ["P1Y2M3DT4H5M6.70S", "-PT36H", "P0D"],
  dateTime: ["2024-02-29T23:59:59.120Z", "1999-12-31T24:00:00", "2001-01-01T00:00:00-05:30"],
  date: ["2024-02-29", "1999-12-31Z", "2001-01-01+14:00"],
  time: ["00:00:00", "23:59:59.5Z", "12:30:00+01:00"],
  gYearMonth: ["2024-02", "1999-12Z"],
  gYear: ["2024", "-0044", "1999Z"],
  gMonthDay: ["--02-29", "--12-31Z"],
  gMonth: ["--02", "--12Z"],
  gDay: ["---01", "---31Z"],
  hexBinary: ["", "0aFF"],
  base64Binary: ["", "AQID", "AQ =="],
  QName: ["local", "xs:int"],
};
const CONTEXT: ReadContext = {
  version: "1.0",
  checksFacets: true,
  maxNumberLength: Infinity,
  resolvePrefix: (prefix) => prefix,
};

/** Spells a literal of the schema with the prefixes of the document. */
export type Spell = (literal: Literal) => string;

/** A valid text of the type: candidates come from its facets, and the type itself sifts them. */
export function simpleText(type: SimpleTypeComponent, dice: Dice, spell: Spell): string | undefined {
  const enumeration = facetsOf(type, "enumeration");
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const literal = enumeration.length > 0 ? dice.pick(enumeration) : candidateFor(type, dice, spell);
    if (literal === undefined) continue;
    if (typeof literal !== "string") return spell(literal);
    if (!(type.datatype.parse(literal, CONTEXT) instanceof Invalid)) return literal;
  }
  return undefined;
}

function candidateFor(type: SimpleTypeComponent, dice: Dice, spell: Spell): string | undefined {
  const patterns = facetsOf(type, "pattern");
  if (patterns.length > 0 && !dice.oneIn(4)) return matchingText(spell(dice.pick(patterns)), dice);
  if (type.variety === "union") return simpleText(dice.pick(type.memberTypes), dice, spell);

  const lengths = facetsOf(type, "length", "minLength", "maxLength")
    .map(Number)
    .filter((length) => length < 300);
  const length = lengths.length > 0 && dice.oneIn(2) ? dice.pick(lengths) : undefined;
  const { itemType } = type;
  if (itemType) {
    return Array.from({ length: length ?? dice.below(4) }, () => simpleText(itemType, dice, spell)).join(" ");
  }
  const family = stepsOf(type).find(({ isBuiltin, name = "" }) => isBuiltin && name in SAMPLES)!.name!;
  if (length !== undefined) {
    if (family === "base64Binary") return Buffer.alloc(length, 7).toString("base64");
    return (family === "hexBinary" ? "a0" : "x").repeat(length);
  }
  const bounds = facetsOf(type, "minInclusive", "maxInclusive", "minExclusive", "maxExclusive").map(spell);
  if (bounds.length === 0 || dice.oneIn(2)) return dice.pick(SAMPLES[family]!);
  const bound = dice.pick(bounds);
  return dice.oneIn(2) ? bound : String(Number(bound) + dice.pick([1, -1, 0.5, -0.5]));
}

/** The values of these facets in the nearest step that has any. Built-in patterns say less than the samples. */
function facetsOf(type: SimpleTypeComponent, ...names: FacetName[]): Literal[] {
  for (const { facets, isBuiltin } of stepsOf(type)) {
    const found = facets.filter(({ name }) => names.includes(name) && !(isBuiltin && name === "pattern"));
    if (found.length > 0) return found.map(({ value }) => value);
  }
  return [];
}

function stepsOf(type: SimpleTypeComponent): SimpleTypeComponent[] {
  return type.base ? [type, ...stepsOf(type.base)] : [type];
}
