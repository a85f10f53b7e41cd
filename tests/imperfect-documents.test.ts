import { beforeAll, describe, expect, it } from "vitest";
import { parseKeepingDom } from "xsdbind/dom";
import {
  AnyElement,
  clone,
  fromBinary,
  fromJson,
  keptOf,
  readRecords,
  recover,
  toBinary,
  toJson,
  update,
  validate,
} from "xsdbind/runtime";
import { bind, schema } from "./testing/bind.js";
import {
  attribute,
  compact,
  element,
  faultsOf,
  MANY,
  OPTIONAL,
  rootOf,
  sequence,
  XSI,
} from "./testing/documents.js";

const KEEP = { invalid: "keep" } as const;
const LOOSE = { ...compact, validate: false };
let m;
beforeAll(async () => {
  m = await bind(
    schema(
      `<xs:complexType name="Money"><xs:simpleContent><xs:extension base="xs:int">${attribute("unit", "xs:string")}</xs:extension></xs:simpleContent></xs:complexType>` +
        `<xs:complexType name="Shape" abstract="true">${sequence(element("a", "xs:int"))}</xs:complexType>` +
        rootOf(
          "r",
          sequence(
            element("a", "xs:int", OPTIONAL),
            element("b", "xs:int"),
            element("n", "xs:int", 'minOccurs="0" maxOccurs="3" nillable="true"'),
            element("price", "Money", OPTIONAL),
            `<xs:choice ${OPTIONAL}>${element("x", "xs:int")}${element("y", "xs:int")}</xs:choice>`,
          ) +
            attribute("k", "xs:int", 'default="4"') +
            attribute("l", "xs:int"),
        ) +
        rootOf("list", sequence(element("n", "xs:int", 'maxOccurs="unbounded"'))) +
        rootOf("open", sequence(`<xs:any processContents="lax" ${MANY}/>`)) +
        rootOf(
          "fixed",
          sequence(element("v", "xs:int", 'fixed="1"')) +
            attribute("a", "xs:int", 'fixed="1" use="required"'),
        ) +
        element("money", "Money") +
        element("shape", "Shape"),
    ),
  );
});

describe("the option invalid", () => {
  it.each([
    ["<r><a/><b>1</b></r>", "<r><b>1</b></r>", "invalid-value"],
    ['<r k="x"><b>1</b></r>', "<r><b>1</b></r>", "invalid-value"],
    ["<r><b>1</b><b>2</b></r>", "<r><b>1</b></r>", "misplaced-element"],
    ["<r><b>1</b><n>1</n><n>0,1</n><n>3</n></r>", "<r><b>1</b><n>1</n><n>3</n></r>", "invalid-value"],
    [
      "<r><b>1</b><n>1</n><n>2</n><n>3</n><n>4</n></r>",
      "<r><b>1</b><n>1</n><n>2</n><n>3</n></r>",
      "misplaced-element",
    ],
    ['<r><b>1</b><price unit="m">0,01</price></r>', "<r><b>1</b></r>", "invalid-value"],
    [`<r ${XSI}><a xsi:nil="true"/><b>1</b></r>`, `<r ${XSI}><b>1</b></r>`, "not-nillable"],
    ["<open><r><a/><b>1</b></r></open>", "<open><r><b>1</b></r></open>", "invalid-value"],
    ["<open><money>x</money></open>", "<open/>", "invalid-value"],
  ])("drops or keeps the bad member of %s", (xml, without, code) => {
    expect(validate(m.anyRoot, xml).map((issue) => issue.code)).toContain(code);
    for (const invalid of ["skip", "keep"]) {
      const issues = [];
      const value = m.parseAnyRoot(xml, {
        invalid,
        onIssue: (issue) => issues.push([issue.code, issue.tolerated]),
      });
      expect(issues).toEqual([[code, true]]);
      expect(validate(m.anyRoot, xml, { invalid })).toEqual([]);
      const copies = [
        value,
        clone(value),
        fromJson(m.anyRoot, toJson(m.anyRoot, value), { invalid }),
        fromBinary(m.anyRoot, toBinary(m.anyRoot, value), { invalid }),
        parseKeepingDom(m.anyRoot, xml, { invalid }),
      ];
      for (const copy of copies)
        expect(m.serializeAnyRoot(copy, compact)).toBe(invalid === "keep" ? xml : without);
    }
  });

  it("refuses what the types promise, a wrong option, and a bad value in a model", () => {
    expect(faultsOf(() => m.parseR("<r><b/></r>", KEEP))).toEqual(["invalid-value /r/b"]);
    expect(faultsOf(() => m.parseMoney("<money/>", KEEP))).toEqual(["invalid-value /money"]);
    expect(faultsOf(() => m.parseR("<r><b>1</b><z/></r>", KEEP))).toEqual(["unexpected-element /r/z"]);
    expect(() => m.parseR("<r/>", { invalid: true })).toThrow('as the option "invalid"');
    expect(faultsOf(() => m.serializeR({ b: 1, n: [1, 2, 3, 4] }, KEEP))).toHaveLength(1);
  });

  it("writes a new value in place of the kept one", () => {
    const value = m.parseR('<r k="x"><a>x</a><b>1</b></r>', KEEP);
    expect([value.k, value.a]).toEqual([4, undefined]);
    expect(m.serializeR(update(value, { k: 5, a: 6 }), compact)).toBe('<r k="5"><a>6</a><b>1</b></r>');
  });

  it("lets a kept item fill a required place, and keeps its layout", () => {
    const xml = "<list>\n  <!--c-->\n  <n >x</n>\n</list>";
    expect(m.serializeList(m.parseList(xml, { ...KEEP, spelling: "keep" }))).toBe(xml);
  });

  it("leaves a bad record out of a stream", async () => {
    const records = [];
    for await (const n of readRecords(m.listElement, ["n"], "<list><n>1</n><n/><n>3</n></list>", {
      invalid: "skip",
    }))
      records.push(n);
    expect(records).toEqual([1, 3]);
  });
});

it("leaves a bad value to recover where the content model is ambiguous", async () => {
  const a = element("a", "xs:int", OPTIONAL);
  const twice = await bind(schema(rootOf("r", sequence(a, a, element("b", "xs:int")))));
  const bad = "<r><a>x</a><a>2</a><b>3</b></r>";
  expect(() => twice.parseR(bad, KEEP)).toThrow('/r/a[1]: found "x"');
  expect(twice.serializeR(recover(twice.rElement, bad).value, LOOSE)).toBe(bad);
  const short = "<r><a>1</a><a>2</a></r>";
  expect(twice.serializeR(recover(twice.rElement, short).value, LOOSE)).toBe(short);
});

describe("recover", () => {
  it.each([
    ["<r><a>1</a><n>2</n></r>", { a: 1, n: [2] }],
    ["<r><b>1</b><a>2</a></r>", { a: 2, b: 1 }],
    ['<r k="x" l="1"><b>1</b></r>', { k: 4, l: 1 }],
    ["<r><b>x</b><n>1</n></r>", { n: [1] }],
    ["<r><b>1</b><b>2</b></r>", { b: 1 }],
    ["<r><b>1</b><y>2</y><x>3</x></r>", { x: 3, y: 2 }],
    [`<r ${XSI} xsi:type="Other"><b>1</b></r>`, { b: 1 }],
    [`<r ${XSI} xsi:nil="true"><b>1</b></r>`, { b: 1 }],
    [`<r ${XSI}><b xsi:nil="false">1</b></r>`, { b: 1 }],
    [`<r ${XSI}><b>1</b><n xsi:nil="true">1</n></r>`, { n: [null] }],
    ['<money unit="m">0,01</money>', { unit: "m" }],
    ["<shape><a>1</a></shape>", { a: 1 }],
  ])("binds what it can of %s, and writes all back", (xml, fields) => {
    const { value, issues } = recover(m.anyRoot, xml);
    expect(value.value).toMatchObject(fields);
    expect(issues).not.toEqual([]);
    expect(issues).toEqual(validate(m.anyRoot, xml));
    const stored = fromJson(m.anyRoot, toJson(m.anyRoot, value), { ...KEEP, validate: false });
    for (const copy of [value, stored]) expect(m.serializeAnyRoot(copy, LOOSE)).toBe(xml);
  });

  it("keeps bad values of fixed members", () => {
    const { value } = recover(m.fixedElement, '<fixed a="x"><v>y</v></fixed>');
    expect(m.serializeFixed(value, LOOSE)).toBe('<fixed a="x"><v>1</v><v>y</v></fixed>');
  });

  it("reads another namespace", () => {
    const { value, issues } = recover(m.rElement, '<r xmlns="urn:old"><a>1</a></r>', {
      namespaceAliases: { "urn:old": "" },
    });
    expect([value.a, issues.map(({ code }) => code)]).toEqual([1, ["missing-element"]]);
  });

  it("gives a value that is valid once it is mended", () => {
    const { value } = recover(m.rElement, "<r><n>1</n><a>2</a><b>x</b></r>");
    expect(() => m.serializeR(value)).toThrow("<b>");
    expect(m.serializeR(update(value, { b: 3 }), compact)).toBe("<r><a>2</a><b>3</b><n>1</n></r>");
  });

  it("reads on past the limit of issues, and throws only if there is nothing to read", () => {
    const xml = `<list>${"<n/>".repeat(150)}<n>1</n></list>`;
    expect(recover(m.listElement, xml).issues).toHaveLength(150);
    expect(recover(m.listElement, xml, { limits: { issues: 2 } })).toMatchObject({
      value: { n: [1] },
      issues: { length: 2 },
    });
    expect(faultsOf(() => recover(m.rElement, "<r>"))).toEqual(["not-well-formed /r"]);
    expect(faultsOf(() => recover(m.rElement, xml))).toEqual(["unexpected-root /list"]);
  });
});

describe("keptOf", () => {
  const xml = '<r id="7"><u>1</u><b>1</b><v/></r>';
  const read = () => m.parseR(xml, { unknown: "keep" });

  it("writes what a program changes, adds and removes", () => {
    const value = read();
    const { attributes, nodes } = keptOf(value);
    attributes[0].value = "8";
    attributes.push({ name: "more", value: "m" });
    nodes.reverse();
    nodes.unshift({ comment: "c" });
    nodes.push(new AnyElement({ name: "w" }));
    expect(m.serializeR(value, compact)).toBe('<r id="8" more="m"><!--c--><v/><b>1</b><u>1</u><w/></r>');
    attributes.length = nodes.length = 0;
    expect(m.serializeR(fromJson(m.rElement, toJson(m.rElement, value)), compact)).toBe("<r><b>1</b></r>");
  });

  it("gives each copy its own", () => {
    const value = read();
    keptOf(value);
    for (const copy of [clone(value), update(value, {})]) {
      const { attributes, nodes } = keptOf(copy);
      attributes[0].value = nodes[0].text = "9";
      nodes.pop();
      expect(m.serializeR(copy, compact)).toBe('<r id="9"><u>9</u><b>1</b></r>');
    }
    expect(m.serializeR(value, compact)).toBe(xml);
  });
});

it("says so if a value is bad because elements stand in its place", async () => {
  const { rElement } = await bind(schema(rootOf("r", sequence(element("n", "xs:int")))));
  expect(validate(rElement, "<r><n><code>1</code></n></r>", { unknown: "keep" })).toMatchObject([
    { message: 'found "", expected an integer; it has child elements, which its type does not allow' },
  ]);
});
