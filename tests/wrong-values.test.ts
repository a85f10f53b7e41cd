import { describe, expect, it } from "vitest";
import { AnyElement, create } from "xsdbind/runtime";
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
} from "./testing/documents.js";

const m = await bind(
  schema(`${element("node", "Node")}
  <xs:complexType name="Node">${sequence(
    element("count", "xs:int", OPTIONAL),
    element("tag", "xs:string", MANY),
    element("child", "Node", `nillable="true" ${OPTIONAL}`),
    `<xs:choice ${MANY}>${element("x", "xs:int")}${element("y", "Node")}</xs:choice>`,
  )}
    ${attribute("on", "xs:boolean")}${attribute("unit", "xs:string", 'default="m"')}<xs:anyAttribute processContents="skip"/></xs:complexType>
  ${derived("Leaf", "extension", "Node", attribute("weight", "xs:decimal"))}
  ${rootOf("pair", sequence(element("first", "xs:int"), element("second", "xs:int")))}`),
);

const wrong = [
  ["null as an item that is not nillable", { tag: [null] }, "/node/tag[1]", "tag[0]"],
  ["a boolean for a number", { count: true }, "/node/count", "count"],
  ["a number for a boolean", { on: 1 }, "/node/@on", "on"],
  ["one value for an array", { tag: "a" }, "/node", "tag"],
  ["undefined in an array", { tag: ["a", undefined] }, "/node/tag[2]", "tag[1]"],
  ["a hole in an array", { tag: Object.assign([], { 1: "a" }) }, "/node/tag[1]", "tag[0]"],
  ["an array for an object", { child: [{}] }, "/node/child", "child"],
  ["a Map for an object", { child: new Map([["count", 1]]) }, "/node/child", "child"],
  ["a promise for the root", Promise.resolve({}), "/node", ""],
  ["undefined for the root", undefined, "/node", ""],
  ["an unknown kind", { content: [{ kind: "z", value: 1 }] }, "/node", "content[0]"],
  [
    "text where the content is not mixed",
    { content: [{ kind: "#text", value: "t" }] },
    "/node",
    "content[0]",
  ],
  ["a record for wildcard attributes", { anyAttributes: { a: "1" } }, "/node", "anyAttributes"],
];

describe("serializing", () => {
  it.each(wrong)("refuses %s, even without validation", (_, value, path) => {
    for (const validate of [true, false])
      expect(faultsOf(() => m.serializeNode(value, { validate }))).toEqual([`wrong-type ${path}`]);
  });

  it("does not report as missing the content that stands beside $nil", () => {
    expect(faultsOf(() => m.serializePair({ $nil: true, first: 1, second: 2 }))).toEqual([
      "nil-with-content /pair",
    ]);
  });

  it("says what it found and what it expected, with no position", () => {
    expect(issuesOf(() => m.serializeNode(Promise.resolve({})))).toEqual([
      { code: "wrong-type", path: "/node", message: "found an instance of Promise, expected an object" },
    ]);
  });

  it("refuses an unknown key at any depth", () => {
    expect(faultsOf(() => m.serializeNode({ child: { cuont: 1 }, extra: null }))).toEqual([
      "unknown-key /node",
      "unknown-key /node/child",
    ]);
  });

  it("reports each fault once", () => {
    expect(faultsOf(() => m.serializePair({ first: true }))).toEqual([
      "wrong-type /pair/first",
      "missing-element /pair",
    ]);
    expect(faultsOf(() => m.serializePair({ frist: 1, second: 2 }))).toContain("unknown-key /pair");
  });

  it("refuses a character that XML cannot hold", () => {
    expect(issuesOf(() => m.serializeNode({ tag: ["\0"] }))).toMatchObject([{ path: "/node/tag[1]" }]);
  });

  it("refuses a cycle, but not an object that is used twice", () => {
    const node = new m.Node({});
    expect(m.serializeNode({ child: node, content: [{ kind: "y", value: node }] }, compact)).toBe(
      "<node><child/><y/></node>",
    );
    node.child = node;
    expect(faultsOf(() => m.serializeNode(node))).toEqual(["cyclic-object /node/child"]);
  });
});

describe("create", () => {
  it("builds instances at any depth, and uses those that it is given", () => {
    const own = new m.Node({});
    const node = create(m.NodeSchema, {
      child: own,
      content: [{ kind: "y", value: { $type: "Leaf", weight: "1.5" } }],
    });
    expect(node).toBeInstanceOf(m.Node);
    expect(node.child).toBe(own);
    expect(node.content[0].value).toStrictEqual(new m.Leaf({ weight: "1.5" }));
  });

  it("gives a nil element its attributes", () => {
    expect(create(m.nodeElement, { child: null }).child).toEqual({
      $nil: true,
      unit: "m",
      anyAttributes: [],
    });
  });

  it("does not take the defaults of a nil value that it made for given ones", () => {
    const { child } = create(m.nodeElement, { child: null });
    expect(m.serializeNode(create(m.nodeElement, { child }))).not.toContain("unit");
  });

  it.each(wrong)("refuses %s", (_, value, __, path) => {
    expect(faultsOf(() => create(m.nodeElement, value))).toEqual([`wrong-type ${path}`.trim()]);
  });

  it("refuses an unknown key", () => {
    expect(faultsOf(() => create(m.nodeElement, { child: { cuont: 1 } }))).toEqual(["unknown-key child"]);
  });
});

it("parsing refuses what is neither text nor bytes", () => {
  expect(faultsOf(() => m.parseNode({}))).toEqual(["wrong-type"]);
});

it("refuses an AnyElement whose namespaces are no scope", async () => {
  const { serializeR } = await bind(schema(rootOf("r", sequence('<xs:any processContents="skip"/>'))));
  const any = new AnyElement({ name: "a", namespaces: { p: "urn:p" } });
  expect(issuesOf(() => serializeR({ any }))).toEqual([
    { code: "wrong-type", message: "found an object, expected a NamespaceScope", path: "/r/a" },
  ]);
});
