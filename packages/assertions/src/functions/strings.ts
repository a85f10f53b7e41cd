// Functions on strings (F&O 7.2 to 7.5). Lengths and positions count code points.
import { xsToken } from "@xsdbind/datatypes";
import { spend } from "../budget.js";
import { raise } from "../errors.js";
import { compareTexts } from "../values/comparing.js";
import { type Atomic, EMPTY, integerOf, type Sequence, textOf, truth } from "../values/items.js";
import { printAtomic } from "../values/lexical.js";
import { stringOf } from "../values/sequences.js";
import {
  asInteger,
  atomics,
  CODEPOINT_COLLATION,
  collation,
  double,
  optionalAtomic,
  optionalItem,
  optionalString,
  string,
  text,
} from "./parameters.js";
import { define, type Implementation, type Library, or } from "./signature.js";

const SURROGATE = /[\ud800-\udbff]/;

export function stringFunctions(): Library {
  const result = (value: string): Sequence => [textOf(value)];
  const searching = (run: (whole: string, part: string) => Sequence): Implementation =>
    define([text, text, collation], (whole, part) => {
      // The worst case of a search is the product of the lengths.
      spend(Math.floor((whole.length * part.length) / 1024));
      return run(whole, part);
    });
  const comparing =
    (run: (order: number) => Sequence) =>
    (a: string | undefined, b: string | undefined): Sequence =>
      a === undefined || b === undefined ? EMPTY : run(compareTexts(a, b));
  return {
    string: define([optionalItem], (item) => result(item ? stringOf(item) : ""), { implicit: "item" }),
    "codepoints-to-string": define([atomics], (codes) => result(codes.map(characterOf).join(""))),
    "string-to-codepoints": define([text], (value) => {
      spend(16 * value.length);
      return Array.from(value, (character) => integerOf(character.codePointAt(0)!));
    }),
    compare: define(
      [optionalString, optionalString, collation],
      comparing((order) => [integerOf(order)]),
    ),
    "codepoint-equal": define(
      [optionalString, optionalString],
      comparing((order) => truth(order === 0)),
    ),
    "default-collation": define([], () => result(CODEPOINT_COLLATION)),
    concat: {
      access: "content",
      least: 2,
      most: Infinity,
      create: () => (values) =>
        result(
          join(
            values.flatMap((value) => optionalAtomic.convert(value) ?? []),
            "",
          ),
        ),
    },
    "string-join": define([atomics, or(string, "")], (values, separator) => result(join(values, separator))),
    substring: define([text, double, or(double, undefined)], (value, start, length) => {
      const span = spanOf(start, length);
      return result(
        SURROGATE.test(value)
          ? charactersOf(value)
              .slice(...span)
              .join("")
          : value.slice(...span),
      );
    }),
    "string-length": define(
      [text],
      (value) => [integerOf((SURROGATE.test(value) ? charactersOf(value) : value).length)],
      { implicit: "string" },
    ),
    "normalize-space": define([text], (value) => result(collapse(value)), { implicit: "string" }),
    "normalize-unicode": define([text, or(string, "NFC")], (value, form) =>
      result(normalizeUnicode(value, form)),
    ),
    "upper-case": define([text], (value) => result(value.toUpperCase())),
    "lower-case": define([text], (value) => result(value.toLowerCase())),
    translate: define([text, string, string], (value, from, to) => result(translate(value, from, to))),
    contains: searching((whole, part) => truth(whole.includes(part))),
    "starts-with": define([text, text, collation], (whole, part) => truth(whole.startsWith(part))),
    "ends-with": define([text, text, collation], (whole, part) => truth(whole.endsWith(part))),
    "substring-before": searching((whole, part) => result(whole.slice(0, Math.max(whole.indexOf(part), 0)))),
    "substring-after": searching((whole, part) => {
      const at = whole.indexOf(part);
      return result(at < 0 ? "" : whole.slice(at + part.length));
    }),
  };
}

/** The indices of the positions that `substring` and `subsequence` take. */
export function spanOf(start: number, length: number | undefined): [from: number, to: number] {
  const first = Math.round(start);
  const end = length === undefined ? Infinity : first + Math.round(length);
  return first < end ? [Math.max(first - 1, 0), Math.max(end - 1, 0)] : [0, 0];
}

export function collapse(value: string): string {
  spend(value.length);
  return xsToken.normalize(value);
}

function charactersOf(value: string): string[] {
  spend(2 * value.length);
  return Array.from(value);
}

function join(values: readonly Atomic[], separator: string): string {
  spend(values.length * (1 + (separator.length >> 2)));
  return values.map(printAtomic).join(separator);
}

/** Those of XML 1.1, as the document may be of either version. */
function characterOf(atomic: Atomic): string {
  const code = asInteger(atomic);
  const isCharacter =
    (code > 0 && code < 0xd800) || (code >= 0xe000 && code <= 0xfffd) || (code > 0xffff && code <= 0x10ffff);
  return isCharacter ? String.fromCodePoint(code) : raise("FOCH0001", `${code} is no character of XML`);
}

function normalizeUnicode(value: string, written: string): string {
  const form = collapse(written).toUpperCase();
  if (form === "") return value;
  // A character can expand to 18, and a run of combining marks is sorted in quadratic time.
  spend(4 * value.length);
  for (const [marks] of value.matchAll(/\p{M}{32,}/gu)) spend(Math.floor(marks.length ** 2 / 8));
  return /^NFK?[CD]$/.test(form)
    ? value.normalize(form)
    : raise("FOCH0003", `the normalization form "${form}" is not supported`);
}

function translate(value: string, from: string, to: string): string {
  const targets = charactersOf(to);
  const replacements = new Map<string, string>();
  for (const [index, character] of charactersOf(from).entries())
    if (!replacements.has(character)) replacements.set(character, targets[index] ?? "");
  return charactersOf(value)
    .map((character) => replacements.get(character) ?? character)
    .join("");
}
