import { rulesOf, type SimpleType } from "@xsdbind/datatypes";
import { matchingText } from "../../../packages/runtime/src/features/sample/matching-text.js";
import type { Dice } from "./dice.js";

const ATTEMPTS = 20;
const CHARACTERS = "abzAZ0159 _-.:+/<&\"'éЖ中٣€𐀀";
const NUMBERS = ["0", "1", "-1", "+7", "007", "42", " 100 ", "9007199254740993", "-32768"];
const FLOATS = [...NUMBERS, "0.1", "-0", "1.5E3", "1e-7", "INF", "-INF", "NaN"];
const SAMPLES: Readonly<Record<string, readonly string[]>> = {
  string: ["a", "", "two words", " <&\"'> ", "tab\tline\nreturn\r", "]]>", "é𐀀", "007", "en-GB"],
  anyURI: ["urn:example:a", "a/b?c=d#e", ""],
  boolean: ["true", "false", "1", "0"],
  decimal: [...NUMBERS, "0.50", "-.5", "12.", "123456789.123456789"],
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

/** Texts at the edges of a type's facets, and in its unusual spellings. The sampler sifts them. */
export function* oddTexts(type: SimpleType, dice: Dice): Iterable<string> {
  if (rulesOf(type).facets.enumeration) return;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) yield oddText(type, dice);
}

function oddText(type: SimpleType, dice: Dice): string {
  const { itemType, memberTypes } = type;
  const { facets, space } = rulesOf(type);
  if (facets.enumeration) return dice.pick([...facets.enumeration.texts.values()]) ?? "";
  if (facets.patterns.length > 0 && !dice.oneIn(4)) {
    const wish = { length: dice.below(dice.oneIn(4) ? 40 : 8), charactersAt: () => [CHARACTERS] };
    return matchingText(dice.pick(facets.patterns.at(-1)!), wish, dice);
  }
  if (memberTypes.length > 0) return oddText(dice.pick(memberTypes), dice);

  const lengths = [facets.minLength, facets.maxLength].filter((length) => length > 0 && length < 300);
  const length = lengths.length > 0 && dice.oneIn(2) ? dice.pick(lengths) : undefined;
  if (itemType)
    return Array.from({ length: length ?? dice.below(4) }, () => oddText(itemType, dice)).join(" ");
  if (length !== undefined) {
    if (space.family === "base64Binary") return Buffer.alloc(length, 7).toString("base64");
    return (space.family === "hexBinary" ? "a0" : "x").repeat(length);
  }
  if (facets.bounds.length === 0 || dice.oneIn(2)) return dice.pick(SAMPLES[space.family] ?? [""]);
  const bound = String(dice.pick(facets.bounds).limit);
  return dice.oneIn(2) ? bound : String(Number(bound) + dice.pick([1, -1, 0.5, -0.5]));
}
