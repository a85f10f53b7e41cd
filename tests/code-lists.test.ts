import { describe, expect, it } from "vitest";
import { validate } from "xsdbind/runtime";
import { bind, schema } from "./testing/bind.js";
import {
  compact,
  element,
  faultsOf,
  MANY,
  OPTIONAL,
  restricted,
  rootOf,
  sequence,
} from "./testing/documents.js";

const listing = (values: string[]) => values.map((value) => `<xs:enumeration value="${value}"/>`).join("");

describe("without validation, an unlisted value", async () => {
  const { parseR, serializeR } = await bind(
    schema(`${restricted("Status", "xs:string", listing(["OPEN"]))}
      ${restricted("Side", "xs:string", listing(["BUY"]))}
      ${restricted("Level", "xs:int", listing(["1"]))}
      ${restricted("Ratio", "xs:double", listing(["1"]))}
      <xs:simpleType name="Statuses"><xs:list itemType="Status"/></xs:simpleType>
      <xs:simpleType name="Either"><xs:union memberTypes="Status xs:date"/></xs:simpleType>
      <xs:simpleType name="SideOrDate"><xs:union memberTypes="Side xs:date"/></xs:simpleType>
      ${restricted("OnlySide", "SideOrDate", listing(["BUY"]))}
      ${rootOf(
        "r",
        sequence(
          ...["Status", "Side", "Level", "Ratio", "Statuses", "Either", "SideOrDate", "OnlySide"].map(
            (type) => element(type, type, OPTIONAL),
          ),
        ),
      )}`),
    { customType: ["Status=string"] },
  );

  it.each([
    ["Status", "HELD"],
    ["Statuses", "OPEN HELD"],
    ["Either", "HELD"],
    ["Ratio", "2"],
  ])("is read and written as %s, which is no union of literals", (name, text) => {
    const xml = `<r><${name}>${text}</${name}></r>`;
    expect(faultsOf(() => parseR(xml))).toHaveLength(1);
    expect(serializeR(parseR(xml, { validate: false }), { ...compact, validate: false })).toBe(xml);
  });

  it.each([
    ["Side", "SELL", "enumeration"],
    ["Level", "2", "enumeration"],
    ["SideOrDate", "SELL", "invalid-value"],
    ["OnlySide", "2025-01-15", "enumeration"],
  ])("is refused as %s, whose TypeScript type rules it out", (name, text, code) => {
    const xml = `<r><${name}>${text}</${name}></r>`;
    expect(faultsOf(() => parseR(xml, { validate: false }))).toEqual([`${code} /r/${name}`]);
  });
});

it("gives each document one budget for suggestions of every kind", async () => {
  const codes = Array.from({ length: 1000 }, (_, index) => `${"code-".repeat(10)}${1000 + index}`);
  const { rElement } = await bind(
    schema(
      restricted("Code", "xs:string", listing(codes)) + rootOf("r", sequence(element("code", "Code", MANY))),
    ),
  );
  const wrong = `<code>${codes[999]}x</code>`;
  const suggests = (content: string) =>
    validate(rElement, `<r>${content}</r>`).map(({ message }) => message.includes("did you mean"));
  const flooded = suggests(`${wrong.repeat(90)}<coed/>`);
  expect(flooded).toHaveLength(91);
  expect([flooded[0], flooded[89], flooded[90]]).toEqual([true, false, false]);
  expect(suggests(`${wrong}<coed/>`)).toEqual([true, true]);
});
