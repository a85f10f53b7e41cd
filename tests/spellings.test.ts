import { describe, expect, it } from "vitest";
import {
  clone,
  create,
  equals,
  fromBinary,
  fromJson,
  toBinary,
  toJson,
  XsDate,
  XsTime,
} from "xsdbind/runtime";
import { setMemberRoundTrip } from "../packages/runtime/src/core/model/member-round-trips.js";
import { needRoundTrip } from "../packages/runtime/src/core/model/round-trip.js";
import { bind, schema } from "./testing/bind.js";
import { attribute, compact, element, faultsOf, restricted, rootOf, sequence } from "./testing/documents.js";

const listing = (...values: string[]) => values.map((value) => `<xs:enumeration value="${value}"/>`).join("");

const TYPES = `
  ${restricted("Month", "xs:int", listing("01", "02"))}
  ${restricted("Rate", "xs:decimal", listing("1.0", "1.00", "+2.50"))}
  ${restricted("Key", "xs:hexBinary", listing("ab"))}
  ${restricted("Padded", "xs:int", `${listing("1")}<xs:pattern value="\\d{1,2}"/>`)}
  ${restricted("Noon", "xs:time", listing("12:00:00+00:00"))}
  <xs:simpleType name="Months"><xs:list itemType="Month"/></xs:simpleType>
  <xs:simpleType name="Ints"><xs:list itemType="xs:int"/></xs:simpleType>
  ${restricted("Pair", "Ints", listing("01 +2"))}
  <xs:simpleType name="MonthOrWord"><xs:union memberTypes="Month xs:NCName"/></xs:simpleType>
  <xs:simpleType name="IntOrWord"><xs:union memberTypes="xs:int xs:NCName"/></xs:simpleType>
  ${restricted("Pick", "IntOrWord", listing("007", "none"))}`;

describe("a value is written as the schema spells it", async () => {
  const cases: [type: string, fixed: string, value: unknown, text: string][] = [
    ["xs:double", "1.0", 1, "1.0"],
    ["xs:boolean", "1", true, "1"],
    ["xs:decimal", "1.0", 1, "1.0"],
    ["xs:hexBinary", "ab", Uint8Array.of(0xab), "ab"],
    ["xs:duration", "PT60M", "PT1H", "PT60M"],
    ["Ints", "01 02", [1, 2], "01 02"],
    ["IntOrWord", "01", 1, "01"],
    ["Month", "1", 1, "1"],
    ["Month", "", 2, "02"],
    ["Rate", "", 2.5, "+2.50"],
    ["Rate", "", "1.00", "1.00"],
    ["Key", "", Uint8Array.of(0xab), "ab"],
    ["Padded", "", 1, "1"],
    ["Noon", "", "12:00:00Z", "12:00:00+00:00"],
    ["Months", "", [2, 1], "02 01"],
    ["Pair", "", [1, 2], "01 +2"],
    ["MonthOrWord", "", 1, "01"],
    ["Pick", "", 7, "007"],
  ];
  const roots = cases.map(([type, fixed], index) => {
    const valueConstraint = fixed && `fixed="${fixed}"`;
    const content = `<xs:simpleContent><xs:extension base="${type}"/></xs:simpleContent>`;
    return rootOf(
      `r${index}`,
      sequence(
        element("e", type, valueConstraint),
        `<xs:element name="c" ${valueConstraint}><xs:complexType>${content}</xs:complexType></xs:element>`,
      ) + attribute("a", type, `use="required" ${valueConstraint}`),
    );
  });
  const bound = await bind(schema(TYPES + roots.join("")));

  it.each(cases.map((each, index) => [...each, index] as const))(
    "%s, fixed to %j",
    (_type, fixed, value, text, index) => {
      const [parse, serialize] = [bound[`parseR${index}`], bound[`serializeR${index}`]];
      const xml = `<r${index} a="${text}"><e>${text}</e><c>${text}</c></r${index}>`;
      const literal = { a: value, e: value, c: { value } };
      expect(serialize(literal, compact)).toBe(xml);
      expect(serialize(literal, { ...compact, validate: false })).toBe(xml);
      expect(serialize(create(bound[`r${index}Element`], literal), compact)).toBe(xml);
      expect(serialize(parse(xml), compact)).toBe(xml);
      if (fixed) expect(serialize({ c: { value } }, compact)).toBe(xml);
    },
  );

  it("unless it is another value", () => {
    const literal = { a: 2, e: 1, c: { value: 1 } };
    expect(faultsOf(() => bound.serializeR0(literal))).toEqual(["fixed-value /r0/@a"]);
    expect(bound.serializeR0(literal, { validate: false })).toContain('a="2"');
  });
});

it("spells an enumerator of a restriction whose field has the base's type", async () => {
  const { serializeR } = await bind(
    schema(`${restricted("Small", "xs:integer", listing("01"))}
      <xs:complexType name="Base">${sequence(element("n", "xs:integer"))}</xs:complexType>
      <xs:complexType name="Narrow"><xs:complexContent><xs:restriction base="Base">
        ${sequence(element("n", "Small"))}
      </xs:restriction></xs:complexContent></xs:complexType>
      ${element("r", "Narrow")}`),
  );
  expect(serializeR({ n: 1n }, compact)).toBe("<r><n>01</n></r>");
});

describe("an offset of zero", async () => {
  const values = {
    dateTime: "2025-01-15T09:30:00",
    date: "2025-01-15",
    time: "09:30:00",
    gYearMonth: "2025-01",
    gYear: "2025",
    gMonthDay: "--01-15",
    gMonth: "--01",
    gDay: "---15",
  };
  const names = Object.keys(values);
  const { R, rElement, parseR, serializeR } = await bind(
    schema(rootOf("r", sequence(...names.map((name) => element(name, `xs:${name}`))))),
  );
  const fieldsIn = (zone: string) => Object.entries(values).map(([name, text]) => [name, text + zone]);
  const xmlIn = (zone: string) =>
    `<r>${fieldsIn(zone)
      .map(([name, text]) => `<${name}>${text}</${name}>`)
      .join("")}</r>`;

  it.each(["+00:00", "-00:00", "Z"])("stays %s on every route", (zone) => {
    const parsed = parseR(xmlIn(zone));
    const models = [
      parsed,
      new R(Object.fromEntries(fieldsIn(zone))),
      clone(parsed),
      fromJson(rElement, toJson(rElement, parsed)),
      fromBinary(rElement, toBinary(rElement, parsed)),
    ];
    for (const model of models) expect(serializeR(model, compact)).toBe(xmlIn(zone));
  });

  it("is one value however it is spelt", () => {
    expect(equals(parseR(xmlIn("+00:00")), parseR(xmlIn("Z")))).toBe(true);
    expect(XsDate.from("2025-01-15-00:00")).toStrictEqual(XsDate.from("2025-01-15Z"));
  });

  it("is taken from the note of a stored model whose value has Z", async () => {
    const zoned = await bind(
      schema(restricted("T", "xs:time", '<xs:pattern value=".*"/>') + rootOf("r", attribute("at", "T"))),
    );
    const model = zoned.parseR('<r at="09:30:00+00:00"/>');
    setMemberRoundTrip(needRoundTrip(model), "at", 0, { text: "09:30:00+00:00" });
    model.at = XsTime.from("09:30:00Z");
    expect(zoned.serializeR(model, compact)).toBe('<r at="09:30:00+00:00"/>');
  });
});
