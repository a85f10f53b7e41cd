import { describe, expect, it } from "vitest";
import { bind, schema } from "./testing/bind.js";
import { Decimal } from "xsdbind/runtime";
import {
  attribute,
  compact,
  derived,
  element,
  faultsOf,
  MANY,
  OPTIONAL,
  sequence,
  XSI,
} from "./testing/documents.js";

const m = await bind(
  schema(`${element("base", "Base")}${element("open", "Open")}${element("options", "Options")}
  <xs:complexType name="Base">${sequence(element("amount", "xs:decimal", MANY), element("note", "xs:string", OPTIONAL))}
    ${attribute("unit", "xs:string", 'default="m"')}${attribute("n", "xs:integer")}</xs:complexType>
  ${derived("Single", "restriction", "Base", sequence(element("amount", "xs:int")) + attribute("n", "xs:byte", 'use="required"'))}
  ${derived("Bare", "restriction", "Base", '<xs:attribute name="unit" use="prohibited"/>')}
  ${derived("Feet", "restriction", "Base", attribute("unit", "xs:string", 'default="ft"'))}
  ${derived("Stray", "restriction", "Base", sequence(element("note", "xs:string"), element("amount", "xs:boolean"), element("extra", "xs:int")))}
  <xs:complexType name="Open">${sequence(`<xs:any processContents="lax" ${MANY}/>`)}<xs:anyAttribute processContents="lax"/></xs:complexType>
  ${derived("Closed", "restriction", "Open", sequence(element("a", "xs:int")) + attribute("k", "xs:int"))}
  <xs:complexType name="Options"><xs:choice ${MANY}>${element("a", "xs:int")}${element("b", "xs:int")}</xs:choice></xs:complexType>
  ${derived("Both", "restriction", "Options", sequence(element("b", "xs:int"), element("a", "xs:int")))}`),
);
const typed = (root, type, rest) =>
  `<${root} ${XSI} xsi:type="${type}"${rest.endsWith("/>") ? rest : `${rest}</${root}>`}`;

describe("a restriction", () => {
  it("keeps its base's shapes and representations, and validates by its own", () => {
    const single = m.parseBase(typed("base", "Single", ' n="1"><amount>2</amount>'));
    expect(single).toBeInstanceOf(m.Single);
    expect([single.amount, single.n]).toStrictEqual([[Decimal.from("2")], 1n]);
    Object.assign(single, { amount: ["3"], n: 4n });
    expect(m.serializeBase(single, compact)).toBe(typed("base", "Single", ' n="4"><amount>3</amount>'));
    Object.assign(single, { amount: ["3.5", "4"], n: 400n });
    expect(faultsOf(() => m.serializeBase(single)).map((fault) => fault.split(" ")[1])).toEqual([
      "/base/@n",
      "/base/amount",
      "/base/amount",
    ]);
  });

  it("refuses a value in a field that it took away", () => {
    const bare = m.parseBase(typed("base", "Bare", "/>"));
    expect(bare.unit).toBeUndefined();
    expect(m.serializeBase(bare, compact)).toBe(typed("base", "Bare", "/>"));
    bare.note = "x";
    expect(faultsOf(() => m.serializeBase(bare))).toEqual(["unknown-key /base"]);
  });

  it("has its own default, which does not count as given", () => {
    expect(new m.Feet({}).unit).toBe("ft");
    for (const rest of ["/>", ' unit="m"/>', ' unit="ft"/>'])
      expect(m.serializeBase(m.parseBase(typed("base", "Feet", rest)), compact)).toBe(
        typed("base", "Feet", rest),
      );
  });

  it("keeps the array of a repeated choice", () => {
    const both = m.parseOptions(typed("options", "Both", "><b>1</b><a>2</a>"));
    expect(both.content).toEqual([
      { kind: "b", value: 1 },
      { kind: "a", value: 2 },
    ]);
    both.content.pop();
    expect(faultsOf(() => m.serializeOptions(both))).toEqual(["missing-element /options"]);
  });

  it.each([
    ["names what a wildcard of its base allowed", typed("open", "Closed", ' k="1"><a>2</a>')],
    [
      "is no subset of its base",
      typed("base", "Stray", "><note>n</note><amount>true</amount><extra>1</extra>"),
    ],
  ])("loses nothing where it %s", (_, xml) => {
    expect(m.serializeAnyRoot(m.parseAnyRoot(xml), compact)).toBe(xml);
  });
});
