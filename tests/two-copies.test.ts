import { expect, it, vi } from "vitest";
import * as own from "xsdbind/runtime";
import { bind, schema } from "./testing/bind.js";
import { attribute, compact, element, faultsOf, rootOf, sequence } from "./testing/documents.js";

const content = sequence(
  element("price", "xs:decimal"),
  element("count", "xs:int"),
  element("free", "xs:anyType"),
  '<xs:any processContents="skip"/>',
);
const m = await bind(
  schema(rootOf("r", content + attribute("at", "xs:dateTime") + attribute("ref", "xs:QName"))),
);
vi.resetModules();
const other = await import("xsdbind/runtime");

const XML =
  '<r at="2026-03-01T10:00:00+00:00"><price>9.50</price><count>1</count><free><a/></free><p:x xmlns:p="urn:p"/></r>';

it("knows the instances of another copy, and still tells classes apart", () => {
  expect(other.Decimal).not.toBe(own.Decimal);
  const makers = {
    Decimal: (Class) => Class.from(1),
    XsDate: (Class) => Class.from("2026-03-01"),
    XsDateTime: (Class) => Class.from(new Date()),
    QName: (Class) => Class.from("a"),
    XsdError: (Class) => new Class([]),
    AnyElement: (Class) => new Class({ name: "a" }),
    NamespaceScope: (Class) => new Class(),
    Skeleton: (Class) => new Class(),
  };
  for (const [name, make] of Object.entries(makers)) {
    const value = make(other[name]);
    expect(Object.keys(makers).filter((each) => value instanceof own[each])).toEqual([name]);
    class Derived extends own[name] {}
    expect(
      [value, make(own[name]), Object.create(Derived.prototype)].map((each) => each instanceof Derived),
    ).toEqual([false, false, true]);
    expect({ ...value } instanceof own[name]).toBe(false);
  }
});

it("runs a binding on the functions of another copy", () => {
  const model = other.parse(m.rElement, XML);
  expect(other.serialize(m.rElement, model, compact)).toBe(XML);
  expect(m.serializeR(model, compact)).toBe(XML);
  for (const copy of [
    other.clone(m.parseR(XML)),
    other.fromJson(m.rElement, other.toJson(m.rElement, m.parseR(XML))),
  ])
    expect(own.equals(copy, model)).toBe(true);
  expect(faultsOf(() => other.parse(m.rElement, XML.replace("9.50", "x")))).toEqual([
    "invalid-value /r/price",
  ]);
  model.count = 2 ** 40;
  expect(faultsOf(() => other.serialize(m.rElement, model))).toEqual(["range /r/count"]);
});

it("computes with the values of another copy", () => {
  expect(own.Decimal.from("1.0").plus(other.Decimal.from(2)).text).toBe("3.0");
  expect(own.XsDate.from("2026-03-01").equals(other.XsDate.from("2026-03-01"))).toBe(true);
});

it("wires the parsers of another copy", () => {
  const parent = Object.assign(new own.Skeleton(), { child() {} });
  for (const child of [new other.Skeleton(), other.parserMap()])
    expect(own.wire(parent, { child })).toBe(parent);
  expect(Object.keys(parent)).toEqual(["child"]);
});
