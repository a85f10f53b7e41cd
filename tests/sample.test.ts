import { describe, expect, test } from "vitest";
import { loadSchema } from "xsdbind";
import { equals, sample, type SampleOptions, serialize, validate, XsdError } from "xsdbind/runtime";
import { schema } from "./testing/bind.js";
import {
  attribute,
  derived,
  element,
  MANY,
  OPTIONAL,
  restricted,
  rootOf,
  sequence,
} from "./testing/documents.js";

const REQUIRED = 'use="required"';
const load = (content: string) => loadSchema("a.xsd", { sources: { "a.xsd": schema(content) } });
const complex = (name: string, content: string, more = "") =>
  `<xs:complexType name="${name}" ${more}>${content}</xs:complexType>`;
const facets = (values: object) =>
  Object.entries(values)
    .map(([name, value]) => `<xs:${name} value="${value}"/>`)
    .join("");

/** The sample of `<root>` as XML, after others have been checked with several seeds, minimal and full. */
async function xmlOf(content: string, options: SampleOptions = {}) {
  const root = (await load(content)).rootElement!;
  for (const seed of [0, 1, 2])
    for (const optional of [false, true])
      expect(validate(root, sample(root, { seed, optional }))).toEqual([]);
  return serialize(root, sample(root, options), { pretty: false })
    .replace(/^<\?xml.*?>\s*| xmlns:xsi="[^"]*"/g, "")
    .trim();
}

async function refusalOf(content: string) {
  const root = (await load(content)).rootElement!;
  try {
    return sample(root);
  } catch (error) {
    if (error instanceof XsdError) return error.message;
    throw error;
  }
}

describe("structure", () => {
  const order = rootOf(
    "root",
    sequence(
      element("name", "xs:string"),
      element("day", "xs:date", OPTIONAL),
      element("n", "xs:int", 'minOccurs="2" maxOccurs="9"'),
    ) + attribute("paid", "xs:boolean"),
  );

  test("has only what is required, unless the rest is asked for", async () => {
    expect(await xmlOf(order)).toBe("<root><name>name</name><n>1</n><n>2</n></root>");
    expect(await xmlOf(order, { optional: true })).toBe(
      '<root paid="true"><name>name</name><day>2025-01-15</day><n>1</n><n>2</n></root>',
    );
  });

  test("is the same for one seed, and differs for another", async () => {
    const root = (await load(order)).rootElement!;
    expect(equals(sample(root, { seed: 7 }), sample(root, { seed: 7 }))).toBe(true);
    expect(equals(sample(root, { seed: 7 }), sample(root, { seed: 8 }))).toBe(false);
    expect(() => sample(root, { seed: 0.5 })).toThrow('as the option "seed", expected a whole number');
  });

  test("takes a complex type, and of several roots the one that no other contains", async () => {
    const loaded = await load(
      complex("Part", attribute("n", "xs:int", REQUIRED)) +
        element("part", "Part") +
        rootOf("whole", sequence('<xs:element ref="part"/>')),
    );
    expect(sample(loaded.PartSchema as never)).toEqual({ n: 1 });
    expect(sample(loaded.anyRoot)).toEqual({ kind: "whole", value: { part: { n: 1 } } });
  });

  test("ends a recursion by another branch, by leaving it out or by nil", async () => {
    const typed = (content: string) => complex("T", content) + element("root", "T");
    expect(await xmlOf(typed(`<xs:choice>${element("a", "T")}${element("b", "xs:int")}</xs:choice>`))).toBe(
      "<root><b>1</b></root>",
    );
    expect(await xmlOf(typed(sequence(element("a", "T", OPTIONAL))), { optional: true })).toBe(
      "<root><a/></root>",
    );
    expect(await xmlOf(typed(sequence(element("a", "T", 'nillable="true"'))))).toBe(
      '<root><a xsi:nil="true"/></root>',
    );
  });

  test("bounds a sample whose optional content multiplies, and keeps its upper levels whole", async () => {
    const level = (index: number) =>
      complex(
        `T${index}`,
        sequence(...[..."abcdefgh"].map((name) => element(name, `T${index + 1}`, OPTIONAL))),
      );
    const root = (
      await load([0, 1, 2, 3, 4, 5, 6].map(level).join("") + complex("T7", "") + element("root", "T0"))
    ).rootElement!;
    expect(serialize(root, sample(root, { optional: true })).match(/<[a-h]/g)).toHaveLength(
      8 + 64 + 512 + 4096,
    );
  });

  test("finds something concrete for abstract types, abstract elements and wildcards", async () => {
    const xml = await xmlOf(
      complex("Base", "", 'abstract="true"') +
        derived("Sub", "extension", "Base", "") +
        element("head", "xs:int", 'abstract="true"') +
        element("member", "xs:int", 'substitutionGroup="head"') +
        rootOf(
          "root",
          sequence(
            element("a", "Base"),
            '<xs:element ref="head"/><xs:any namespace="##local"/><xs:any namespace="urn:x" processContents="lax"/>',
          ),
        ),
    );
    expect(xml).toMatch(/<a xsi:type="Sub"\/><member>1<\/member><member>2<\/member><ns1:undeclared>/);
  });
});

describe("values", () => {
  test.for<[string, object, string]>([
    ["string", { pattern: "[A-Z]{2}\\d{3}" }, "AB345"],
    ["string", { pattern: "(ab|c)+", length: 9 }, "[abc]{9}"],
    ["string", { pattern: "\\p{IsGreek}\\p{Sc}[^\\p{L}\\d -~]" }, "..."],
    ["string", { minLength: 7 }, "rootxxx"],
    ["NCName", { length: 1 }, "r"],
    ["language", {}, "en"],
    ["dateTime", { pattern: "200\\d-01-15T*.*" }, "200\\d-01-15T.*"],
    ["QName", { pattern: "(\\c+:)?\\i\\c" }, "\\w\\w"],
    ["decimal", { minExclusive: "0.001", maxExclusive: "0.002" }, "0.0011"],
    ["decimal", { minExclusive: "99.5", totalDigits: 3 }, "100"],
    ["decimal", { pattern: "\\d{3}\\.\\d{2}" }, "001.50"],
    ["long", { minExclusive: "9007199254740992" }, "9007199254740993"],
    ["negativeInteger", {}, "-1"],
    ["double", { minExclusive: 0, maxExclusive: "1e-9" }, "5e-10"],
    ["date", { minExclusive: "1999-12-31", maxExclusive: "2000-01-02" }, "2000-01-01"],
    ["date", { pattern: "19\\d\\d-.*Z" }, "19\\d\\d-.*Z"],
    ["dateTime", { pattern: ".*\\.\\d{3}\\+\\d\\d:00" }, "2025-.*"],
    ["duration", { minExclusive: "PT1S", maxExclusive: "PT2S" }, "PT1.5S"],
    ["hexBinary", { length: 2 }, "6461"],
    ["base64Binary", { minLength: 6 }, "ZGF0YXh4"],
    ["NMTOKENS", { length: 3 }, "root root2 root3"],
  ])("of %s with %j", async ([base, values, expected]) => {
    const xml = await xmlOf(restricted("T", `xs:${base}`, facets(values)) + element("root", "T"));
    expect(xml).toMatch(new RegExp(`^<root>${expected}</root>$`, "u"));
  });

  test("match the patterns of every step", async () => {
    const types =
      restricted("A", "xs:string", facets({ pattern: "[a-f5-7]{6}" })) +
      restricted("B", "A", facets({ pattern: "\\d+\\w" }));
    expect(await xmlOf(types + element("root", "B"))).toMatch(/>[5-7]{5}[a-f5-7]</);
  });

  test("bring the prefixes of names and the declarations of entities", async () => {
    expect(
      await xmlOf(restricted("T", "xs:QName", facets({ enumeration: "xs:int" })) + element("root", "T")),
    ).toContain(">xs:int<");
    expect(await xmlOf(rootOf("root", attribute("file", "xs:ENTITY", REQUIRED)))).toContain(
      '<!ENTITY file SYSTEM "file.bin" NDATA data>',
    );
  });
});

describe("relations", () => {
  const keyed = (content: string, selector: string, field: string) =>
    `<xs:element name="root"><xs:complexType>${content}</xs:complexType>
       <xs:key name="k"><xs:selector xpath="${selector}"/><xs:field xpath="${field}"/></xs:key>
       <xs:keyref name="r" refer="k"><xs:selector xpath="use"/><xs:field xpath="."/></xs:keyref></xs:element>`;

  test("a required reference gets an ID, in an optional attribute or element if need be", async () => {
    const reference = attribute("to", "xs:IDREF", REQUIRED);
    expect(await xmlOf(rootOf("root", reference + attribute("id", "xs:ID")))).toBe('<root to="to" id="to"/>');
    const content = sequence(element("a", "xs:int", OPTIONAL), element("id", "xs:ID", OPTIONAL));
    expect(await xmlOf(rootOf("root", content + reference))).toMatch(
      /^<root to="(\w+)"><id>\1<\/id><\/root>$/,
    );
  });

  test("an optional reference to nothing is left out", async () => {
    expect(
      await xmlOf(rootOf("root", attribute("to", "xs:IDREF") + attribute("n", "xs:int")), { optional: true }),
    ).toBe('<root n="1"/>');
  });

  test("keys are complete and distinct, and keyrefs name one", async () => {
    const item = complex("Item", attribute("code", "xs:string", 'default="x"'));
    expect(
      await xmlOf(
        item +
          keyed(
            sequence(element("item", "Item", 'minOccurs="2" maxOccurs="2"'), element("use", "xs:string")),
            "item",
            "@code",
          ),
      ),
    ).toBe('<root><item code="x"/><item code="code"/><use>x</use></root>');
    const optional = complex(
      "Item",
      sequence(element("code", "xs:int", OPTIONAL), element("more", "xs:int", OPTIONAL)),
    );
    expect(
      await xmlOf(
        optional +
          keyed(sequence(element("item", "Item", OPTIONAL), element("use", "xs:int")), ".//item", "code"),
      ),
    ).toMatch(/^<root><item><code>(-?\d+)<\/code><\/item><use>\1<\/use><\/root>$/);
  });

  test("assertions that chance can meet are met", async () => {
    const bounds = attribute("min", "xs:int", REQUIRED) + attribute("max", "xs:int", REQUIRED);
    const content = `${sequence(element("a", "xs:int", MANY))}${bounds}<xs:assert test="@min lt @max and count(a) = 2"/>`;
    expect(await xmlOf(rootOf("root", content))).toMatch(/^<root [^>]+>(<a>[^<]+<\/a>){2}<\/root>$/);
  });

  test("the literals of an assertion are tried", async () => {
    const large = restricted("Large", "xs:int", '<xs:assertion test="$value gt 70000"/>');
    const attributes = attribute("unit", "xs:string", REQUIRED) + attribute("n", "Large", REQUIRED);
    expect(await xmlOf(large + rootOf("root", `${attributes}<xs:assert test="@unit = 'km'"/>`))).toBe(
      '<root unit="km" n="70001"/>',
    );
  });

  test("an attribute gets the value that a type alternative asks for", async () => {
    const xml = await xmlOf(
      complex("Shape", attribute("kind", "xs:string", REQUIRED), 'abstract="true"') +
        derived("Circle", "extension", "Shape", attribute("r", "xs:int", REQUIRED)) +
        `<xs:element name="root" type="Shape"><xs:alternative test="@kind = 'circle'" type="Circle"/><xs:alternative type="xs:error"/></xs:element>`,
    );
    expect(xml).toBe('<root kind="circle" r="1"/>');
  });
});

test.for<[string, string, RegExp]>([
  [
    "endless recursion",
    complex("T", sequence(element("a", "T"))) + element("root", "T"),
    /^\/root\/a: .*T requires itself/,
  ],
  [
    "an abstract type",
    complex("T", "", 'abstract="true"') + rootOf("root", sequence(element("a", "T"))),
    /^\/root\/a: .*T is abstract/,
  ],
  [
    "an empty type",
    restricted("T", "xs:string", facets({ pattern: "a", length: 2 })) +
      rootOf("root", attribute("a", "T", REQUIRED)),
    /^\/root\/@a: .*no value was found for the type T/,
  ],
  [
    "a strict wildcard",
    rootOf("root", sequence('<xs:any namespace="urn:x"/>')),
    /^\/root: .*urn:x.*declare none/,
  ],
  ["an assertion", rootOf("root", '<xs:assert test="1 = 2"/>'), /^\/root: found no valid sample: .*1 = 2/],
  [
    "a reference",
    rootOf("root", attribute("to", "xs:IDREF", REQUIRED)),
    /^\/root\/@to: .*no element has that ID/,
  ],
  [
    "too many elements",
    rootOf("root", sequence(element("a", "xs:int", 'minOccurs="900000" maxOccurs="unbounded"'))),
    /requires 900001 elements/,
  ],
])("says where and why %s leaves no sample", async ([, content, expected]) => {
  expect(await refusalOf(content)).toMatch(expected);
});
