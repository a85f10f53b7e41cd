import { expect, test } from "vitest";
import { XsDateTime, XsDuration } from "xsdbind/runtime";
import { bind, schema } from "./testing/bind.js";
import { compact, faultsOf } from "./testing/documents.js";
import { typeCheck } from "./testing/type-check.js";

const added = schema(`
  <xs:simpleType name="LocalDate">
    <xs:restriction base="xs:date"><xs:explicitTimezone value="prohibited"/></xs:restriction>
  </xs:simpleType>
  <xs:simpleType name="Nothing"><xs:union memberTypes="xs:error xs:int"/></xs:simpleType>
  <xs:element name="r">
    <xs:complexType>
      <xs:sequence><xs:element name="never" type="xs:error" minOccurs="0"/></xs:sequence>
      <xs:attribute name="at" type="xs:dateTimeStamp"/>
      <xs:attribute name="term" type="xs:yearMonthDuration"/>
      <xs:attribute name="wait" type="xs:dayTimeDuration"/>
      <xs:attribute name="note" type="xs:anyAtomicType"/>
      <xs:attribute name="on" type="LocalDate"/>
    </xs:complexType>
  </xs:element>`);

test("the added types have the values of their bases, and are written back", async () => {
  const { parseR, serializeR } = await bind(added);
  const xml = '<r at="2001-02-03T04:05:06Z" term="P0M" wait="PT1H" note="x"/>';
  const r = parseR(xml);
  expect({ ...r }).toEqual({
    at: XsDateTime.from("2001-02-03T04:05:06Z"),
    term: XsDuration.from("P0M"),
    wait: XsDuration.from("PT1H"),
    note: "x",
  });
  expect(serializeR(r, compact)).toBe(xml);
});

test("their limits hold in reading and in writing", async () => {
  const { parseR, serializeR } = await bind(added);
  expect(faultsOf(() => parseR('<r term="P1D" on="2001-02-03Z"><never/></r>'))).toEqual([
    "invalid-value /r/@term",
    "timezone /r/@on",
    "invalid-value /r/never",
  ]);
  expect(faultsOf(() => serializeR({ at: "2001-02-03T04:05:06", wait: XsDuration.from("P1M") }))).toEqual([
    "timezone /r/@at",
    "invalid-value /r/@wait",
  ]);
});

test("the code for them passes the type checker", async () => {
  const use = `import { parseR } from "./index.js";
    const months: number | undefined = parseR("").term?.months;`;
  expect(await typeCheck(added, { use })).toEqual({ use: [] });
});
