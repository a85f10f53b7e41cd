import { beforeAll, describe, expect, it } from "vitest";
import {
  AnyElement,
  create,
  Decimal,
  equals,
  fromJson,
  navigate,
  pack,
  QName,
  toJson,
  unpack,
  update,
} from "xsdbind/runtime";
import { bind, schema } from "./testing/bind.js";
import {
  attribute,
  compact,
  derived,
  element,
  faultsOf,
  issuesOf,
  MANY,
  OPTIONAL,
  rootOf,
  sequence,
  XSI,
} from "./testing/documents.js";

const simple = (name, use) =>
  `<xs:complexType name="${name}"><xs:simpleContent><xs:extension base="xs:decimal">${attribute("unit", "xs:string", use)}</xs:extension></xs:simpleContent></xs:complexType>`;
const SHOP = schema(
  simple("Size", "") +
    simple("Price", 'use="required"') +
    `<xs:complexType name="Pet">${attribute("id", "xs:ID")}</xs:complexType>` +
    derived("Cat", "extension", "Pet", attribute("lives", "xs:int") + attribute("colour", "xs:string")) +
    derived("Kitten", "extension", "Cat", attribute("weeks", "xs:int")) +
    derived("Dog", "extension", "Pet", attribute("tricks", "xs:int") + attribute("colour", "xs:string")) +
    rootOf("box", sequence(element("pet", "Pet"), element("ref", "xs:QName", OPTIONAL))) +
    rootOf(
      "r",
      sequence(
        element("name", "xs:string"),
        element("size", "Size", OPTIONAL),
        element("price", "Price", OPTIONAL),
        element("gone", "xs:int", `nillable="true" ${OPTIONAL}`),
        element("pet", "Pet", MANY),
        element("end", "xs:string", OPTIONAL),
        `<xs:any namespace="##other" processContents="skip" ${MANY}/>`,
      ) + attribute("on", "xs:boolean", 'default="true"'),
    ),
  'targetNamespace="urn:s" xmlns="urn:s" elementFormDefault="qualified"',
);
let bound;
beforeAll(async () => {
  bound = await bind(SHOP);
});

/** What is written inside the root after its name, which must be the same by every route. */
function written(fields) {
  const literal = { name: "n", ...fields };
  const routes = [
    literal,
    create(bound.rElement, literal),
    fromJson(bound.rElement, toJson(bound.rElement, literal)),
  ];
  const texts = new Set(routes.map((value) => bound.serializeR(value, compact)));
  expect(texts.size).toBe(1);
  return [...texts][0].replace(/^.*<\/name>|<\/r>$/g, "");
}

describe("null", () => {
  it("is absent where the member is optional, and nil where it is nillable", () => {
    expect(written({ size: null, pet: null, any: null, on: null, end: null, gone: null })).toBe(
      '<gone xsi:nil="true"/>',
    );
    expect(create(bound.rElement, { name: "n", pet: null, on: null })).toMatchObject({ pet: [], on: true });
  });

  it("is refused for a required member, as an item, and in stored JSON", () => {
    expect(faultsOf(() => bound.serializeR({ name: null, pet: [null] }))).toEqual([
      "wrong-type /r/name",
      "wrong-type /r/pet[1]",
    ]);
    expect(faultsOf(() => fromJson(bound.rElement, { name: "n", end: null }))).toEqual(["wrong-type $.end"]);
  });
});

describe("a bare value", () => {
  it.each(["1.50", Decimal.from("1.50")])("stands for simple content: %o", (size) => {
    expect(written({ size })).toBe("<size>1.50</size>");
  });

  it("is refused where an attribute is required, and a misspelt key is no value", () => {
    expect(faultsOf(() => create(bound.rElement, { price: "1", size: { valeu: 1 } }))).toEqual([
      "unknown-key size",
      "wrong-type price",
    ]);
  });
});

describe("the keys of a literal", () => {
  it.each([
    [{}, ""],
    [{ lives: undefined }, ' xsi:type="Cat"'],
    [{ lives: undefined, weeks: undefined }, ' xsi:type="Kitten"'],
    [{ lives: undefined, tricks: 1 }, ' xsi:type="Dog" tricks="1"'],
    [{ nothing: undefined }, ""],
  ])("choose the least derived type: %o", (pet, attributes) => {
    expect(written({ pet: [pet] })).toBe(`<pet${attributes}/>`);
  });

  it("ask for $type if several types fit", () => {
    const [{ code, message }] = issuesOf(() => written({ pet: [{ colour: "red" }] }));
    expect([code, message]).toEqual(["unknown-type", expect.stringContaining('$type to be "Cat" or "Dog"')]);
  });
});

it.each([structuredClone, (value) => JSON.parse(JSON.stringify(value))])(
  "wildcard content comes back from %o",
  (copy) => {
    const xml =
      '<r xmlns="urn:s"><name>n</name><x:a xmlns:x="urn:x" xmlns:q="urn:q" to="q:b"><!--c--><x:b>q:c</x:b></x:a></r>';
    const model = bound.parseR(xml);
    expect(bound.serializeR(copy(model), { ...compact, omitDefaults: true })).toBe(xml);
    expect(equals(create(bound.rElement, copy(model)), model)).toBe(true);
  },
);

describe("update", () => {
  it("keeps the class and the round-trip data, and shares the rest", () => {
    const xml = `<s:r xmlns:s="urn:s" ${XSI} on="true"><!--c--><s:name>a</s:name><s:pet xsi:type="s:Cat"/></s:r>`;
    const model = Object.freeze(bound.parseR(xml, { comments: "keep" }));
    const next = update(model, { name: "b" });
    expect([next.constructor, next.pet === model.pet]).toEqual([bound.R, true]);
    expect([model, next].map((each) => bound.serializeR(each, compact))).toEqual([
      xml,
      xml.replace(">a<", ">b<"),
    ]);
  });

  it("refuses what has no fields", () => {
    for (const value of [[], Decimal.from(1)]) expect(() => update(value, {})).toThrow(TypeError);
  });
});

it("byId takes a qualified name", () => {
  const box = bound.parseBox('<box xmlns="urn:s"><pet id="a"/><ref>a</ref></box>');
  expect(box.ref).toBeInstanceOf(QName);
  expect(navigate(bound.boxElement, box).byId(box.ref)).toBe(box.pet);
});

describe("new wildcard content", () => {
  const inEnvelope = async (any) => {
    const { parseE, serializeE } = await bind(
      schema(rootOf("e", sequence(`<xs:any processContents="skip" ${MANY}/>`))),
    );
    const envelope = parseE(`<e xmlns:p="urn:s" xmlns:i="http://www.w3.org/2001/XMLSchema-instance"/>`);
    envelope.any.push(any);
    return serializeE(envelope, compact).replace(/^<e[^>]*>|<\/e>$/g, "");
  };

  it("takes the prefixes in scope", async () => {
    expect(await inEnvelope(pack(bound.boxElement, { pet: { $type: "Dog" } }))).toBe(
      '<p:box><p:pet i:type="p:Dog"/></p:box>',
    );
    expect(await inEnvelope(new AnyElement({ name: "a", namespace: "urn:s" }))).toBe("<p:a/>");
  });

  it("keeps those that a value uses, that were asked for, or that its document had", async () => {
    const packed = pack(bound.boxElement, { pet: {}, ref: { namespace: "urn:q", local: "b", prefix: "q" } });
    expect(await inEnvelope(packed)).toMatch(/xmlns:q="urn:q"[^>]*>q:b</);
    expect(unpack(bound.boxElement, packed).ref.namespace).toBe("urn:q");
    const own = '<t:box xmlns:t="urn:s"><t:pet/></t:box>';
    expect(await inEnvelope(pack(bound.boxElement, { pet: {} }, { prefixes: { t: "urn:s" } }))).toBe(own);
    expect(await inEnvelope(pack(bound.boxElement, bound.parseBox(own)))).toBe(own);
  });
});
