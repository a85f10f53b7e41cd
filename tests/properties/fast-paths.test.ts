import { type FastPath, WITHOUT_FAST_PATHS } from "@xsdbind/runtime";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { clone, parse, serialize, toJson, XsDate, XsdError } from "xsdbind/runtime";
import { bindInMemory } from "../../packages/compiler/src/in-memory/bind-in-memory.js";
import { Cursor } from "../../packages/runtime/src/core/content/cursor.js";
import { ObjectBuilder } from "../../packages/runtime/src/core/read/object-builder.js";
import { DirectWriter } from "../../packages/runtime/src/core/write/direct-writer.js";
import { schema } from "../testing/bind.js";
import { attribute, element, MANY, OPTIONAL, restricted, rootOf, sequence } from "../testing/documents.js";
import { Dice, runs, SEED, tapes, TIME_LIMIT } from "./testing/dice.js";
import { xmlOf } from "./testing/made-element.js";
import { mutate } from "./testing/mutate.js";
import { oddSample } from "./testing/odd-sample.js";
import { randomSchema } from "./testing/random-schema.js";

const ALL: FastPath[] = ["expected-element", "text-only-element", "direct-writing"];

/** Beside the random ones: nil, wildcards, defaults and a value of each kind that is checked without its text. */
const VALUES = schema(
  restricted("Short", "xs:string", '<xs:minLength value="2"/><xs:maxLength value="3"/>') +
    restricted("Price", "xs:decimal", '<xs:minInclusive value="0"/><xs:fractionDigits value="1"/>') +
    restricted("Padded", "xs:int", '<xs:pattern value="\\d{3}"/>') +
    `<xs:complexType name="Part">${sequence(
      ...[
        "Short",
        "Price",
        "Padded",
        "xs:boolean",
        "xs:byte",
        "xs:long",
        "xs:float",
        "xs:date",
        "xs:hexBinary",
        "xs:token",
      ].map((type, index) => element(`e${index}`, type, `nillable="true" minOccurs="0" maxOccurs="2"`)),
      `<xs:any namespace="##other" processContents="lax" ${OPTIONAL}/>`,
    )}${attribute("on", "xs:boolean", 'default="1"')}${attribute("v", "xs:int", 'fixed="01"')}${attribute("at", "Price")}</xs:complexType>` +
    rootOf("root", sequence(element("part", "Part", MANY))),
  'targetNamespace="urn:values" xmlns="urn:values" elementFormDefault="qualified"',
);

const ODD_VALUES = [
  null,
  undefined,
  "",
  "a",
  "😀",
  "a  b ",
  "abcd",
  "1.25",
  " 07",
  "1",
  "0a",
  { text: "1.5" },
  { 0: 1 },
  "\0",
  "<&",
  7,
  -1,
  300,
  0.5,
  NaN,
  2n ** 63n,
  true,
  {},
  [],
  XsDate.from("0000-01-01"),
  Uint8Array.of(1),
];

afterEach(() => void vi.restoreAllMocks());

/** Calls `check` with documents, valid and not, of random schemas with and without custom types. */
async function forDocuments(check: (root, xml: string, dice: Dice) => void) {
  const property = fc.asyncProperty(tapes, async (tape) => {
    const dice = new Dice(tape);
    const text = dice.below(3) === 0 ? VALUES : randomSchema("urn:example:random", dice);
    const options = { customType: dice.pick([[], ["boolean=string", "decimal=number"]]) };
    const { bound, diagnostics } = await bindInMemory(["a.xsd"], options, {
      resolve: String,
      read: () => text,
    });
    if (!bound || diagnostics.length > 0) return;
    const made = oddSample(bound.index.rootElement!, dice)!;
    for (const each of [made, ...Array.from({ length: 5 }, () => mutate(made, dice))])
      check(bound.index.anyRoot, xmlOf(each), dice);
  });
  await fc.assert(property, { seed: SEED, numRuns: runs(60, 20) });
}

/** All that a caller can learn from a call. */
function outcomeOf(call: (options) => unknown, without: FastPath[]) {
  const issues: unknown[] = [];
  try {
    return {
      result: call({ onIssue: (issue) => void issues.push(issue), [WITHOUT_FAST_PATHS]: without }),
      issues,
    };
  } catch (error) {
    if (error instanceof XsdError) return { issues };
    throw error;
  }
}

test("the fast paths of reading change no value, no round-trip data and no issue", TIME_LIMIT, async () => {
  const spies = [
    vi.spyOn(Cursor.prototype, "expectedEdge"),
    vi.spyOn(ObjectBuilder.prototype, "textOnlyElement"),
  ];
  await forDocuments((root, xml) => {
    for (const unknown of ["error", "skip", "keep"] as const) {
      const read = (options) => {
        const value = parse(root, xml, { ...options, unknown });
        return [value, toJson(root, value)];
      };
      const before = spies.map(({ mock }) => mock.calls.length);
      const ordinary = outcomeOf(read, ALL);
      expect(spies.map(({ mock }) => mock.calls.length)).toEqual(before);
      for (const without of [[], [ALL[0]], [ALL[1]]])
        expect(outcomeOf(read, without), xml).toStrictEqual(ordinary);
    }
  });
  for (const { mock } of spies) expect(mock.calls.length).toBeGreaterThan(500);
});

/** The objects and arrays that hold the values of a model. */
function holdersIn(value) {
  const isHolder =
    typeof value === "object" &&
    value &&
    !ArrayBuffer.isView(value) &&
    !("typeName" in value || "children" in value);
  return isHolder ? [value, ...Object.values(value).flatMap(holdersIn)] : [];
}

/** A copy with one change, which may or may not leave it valid. */
function changed(model, dice: Dice) {
  const copy = clone(model);
  const holder = dice.pick(holdersIn(copy.value).concat([[]]));
  const key = dice.pick(Object.keys(holder).concat(Array.isArray(holder) ? String(holder.length) : "extra"));
  const isLiteral = holdersIn(holder[key]).length > 0 && !Array.isArray(holder[key]) && dice.below(2) === 0;
  holder[key] = isLiteral
    ? Object.fromEntries(Object.entries(holder[key]).toReversed().slice(dice.below(2)))
    : dice.pick(ODD_VALUES);
  return copy;
}

test("direct writing changes no text and no issue", TIME_LIMIT, async () => {
  const direct = vi.spyOn(DirectWriter.prototype, "write");
  const seen = { nil: 0, wildcard: 0, refused: 0 };
  await forDocuments((root, xml, dice) => {
    const { result: model } = outcomeOf(() => parse(root, xml, { unknown: "keep" }), []);
    if (!model) return;
    for (const value of [model, ...Array.from({ length: 8 }, () => changed(model, dice))]) {
      const given = dice.pick([
        {},
        {},
        { validate: false },
        { pretty: false, omitDefaults: true },
        { limits: { depth: 3, numberLength: 2 } },
      ]);
      const write = (options) => serialize(root, value, { ...options, ...given });
      const calls = direct.mock.calls.length;
      const ordinary = outcomeOf(write, ALL);
      expect(direct.mock.calls.length).toBe(calls);
      expect(outcomeOf(write, []), xml).toStrictEqual(ordinary);
      if (ordinary.result === undefined) seen.refused++;
      if (/nil="true"/.test(ordinary.result)) seen.nil++;
      if (/undeclared/.test(ordinary.result)) seen.wildcard++;
    }
  });
  expect(direct.mock.results.filter(({ value }) => value).length).toBeGreaterThan(1000);
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(20);
});
