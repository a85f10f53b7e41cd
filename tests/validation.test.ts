import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { Decimal, parse, serialize, validate } from "xsdbind/runtime";
import { bind, repositoryRoot, schema } from "./testing/bind.js";
import {
  attribute,
  compact,
  element,
  faultsOf,
  issuesOf,
  MANY,
  OPTIONAL,
  restricted,
  rootOf,
  sequence,
  XSI,
} from "./testing/documents.js";

const int = (name, more = "") => element(name, "xs:int", more);
const complex = (name, content, more = "", own = "") =>
  `<xs:element name="${name}" ${OPTIONAL} ${own}><xs:complexType ${more}>${content}</xs:complexType></xs:element>`;
const { rElement, seqElement, valuesElement, idsElement } = await bind(
  schema(
    rootOf(
      "r",
      sequence(
        element("text", "xs:string", OPTIONAL),
        complex("empty", ""),
        complex("mixed", sequence(int("b", MANY)), 'mixed="true"', 'default="hi"'),
        complex("nil", sequence(int("b")) + attribute("k", "xs:int"), "", 'nillable="true"'),
        complex("lax", sequence('<xs:any processContents="lax"/>')),
        complex("strict", sequence("<xs:any/>")),
        complex("all", `<xs:all>${int("a")}${int("b")}</xs:all>`),
        complex("one", `<xs:choice>${int("a")}${int("b")}</xs:choice>`),
        int("n", `${MANY} default="7"`),
      ),
    ) +
      rootOf(
        "seq",
        sequence(int("first"), int("note", OPTIONAL), int("second"), int("third")) +
          attribute("code", "xs:int", 'use="required"') +
          attribute("name", "xs:int", 'use="required"'),
      ) +
      restricted("State", "xs:string", '<xs:enumeration value="open"/><xs:enumeration value="shipped"/>') +
      restricted("Small", "xs:int", '<xs:maxInclusive value="5"/>') +
      rootOf(
        "values",
        ["decimal", "int", "date", "dateTime", "boolean"]
          .map((name) => attribute(name, `xs:${name}`))
          .join("") +
          attribute("state", "State") +
          attribute("small", "Small"),
      ) +
      attribute("x", "xs:ID") +
      attribute("y", "xs:ID") +
      rootOf("ids", "<xs:anyAttribute/>"),
  ),
);
const seq = (names, attributes = 'code="1" name="1"') =>
  `<seq ${attributes}>${names
    .split(" ")
    .map((name) => `<${name}>1</${name}>`)
    .join("")}</seq>`;
const messages = (root, xml) => validate(root, xml).map(({ message }) => message);
const rewrite = (root, xml, unknown, edit = (_value) => {}) => {
  const value = parse(root, xml, { unknown });
  edit(value);
  return serialize(root, value, compact);
};

describe("unknown", () => {
  it.each([
    ['<text u="1">a<u/>b</text>', "<text>ab</text>"],
    ["<empty>a<u><v/></u></empty>", "<empty/>"],
    ["<mixed>a<u/>b<b>1</b><u/></mixed>", "<mixed>ab<b>1</b></mixed>"],
    ['<nil xsi:nil="true" u="1"> <u/></nil>', '<nil xsi:nil="true"/>'],
    ['<lax><r u="1"><u/>a<n>1</n></r></lax>', "<lax><r><n>1</n></r></lax>"],
    ["<all><b>1</b><u/><a>1</a></all>", "<all><b>1</b><a>1</a></all>"],
  ])("keeps or skips what is unknown in %s", (content, skipped) => {
    const xml = `<r ${XSI}>${content}</r>`;
    expect(rewrite(rElement, xml, "keep")).toBe(xml);
    expect(rewrite(rElement, xml, "skip")).toBe(`<r ${XSI}>${skipped}</r>`);
  });

  it("keeps an undeclared element in a required strict wildcard", () => {
    const xml = "<r><strict><u>1</u></strict></r>";
    expect(rewrite(rElement, xml, "keep")).toBe(xml);
  });

  it("keeps a node beside its neighbour through edits", () => {
    const xml = "<r><n>1</n><u/><n>2</n><n>3</n></r>";
    expect(rewrite(rElement, xml, "keep", (r) => r.n.shift())).toBe("<r><u/><n>2</n><n>3</n></r>");
    expect(rewrite(rElement, xml, "keep", (r) => r.n.splice(1, 1))).toBe("<r><n>1</n><u/><n>3</n></r>");
    expect(rewrite(rElement, "<r><text>a<u/>b</text></r>", "keep", (r) => (r.text = "xyz"))).toBe(
      "<r><text>xyz<u/></text></r>",
    );
  });

  it("accepts a wrong order with one issue, unless something is missing or doubled", () => {
    const seen = [];
    const value = parse(seqElement, seq("third first second"), {
      unknown: "skip",
      onIssue: (issue) => seen.push(issue),
    });
    expect(seen).toMatchObject([{ code: "misplaced-element", tolerated: true }]);
    expect(serialize(seqElement, value, compact)).toBe(seq("first second third"));
    const refusal = (names) => faultsOf(() => parse(seqElement, seq(names), { unknown: "keep" }));
    expect(refusal("third first")).toEqual(["missing-element /seq"]);
    expect(refusal("first first second third")).toEqual(["misplaced-element /seq/first"]);
  });

  const corpus = join(repositoryRoot, "../shared/corpus/ooxml-sml");
  it.skipIf(!existsSync(corpus))(
    "lets markup compatibility survive the edit of a workbook",
    async () => {
      const { workbookElement } = await bind([join(corpus, "schemas/sml.xsd")]);
      const alternate =
        '<mc:AlternateContent><mc:Choice Requires="x15"><x15:path url="a"/></mc:Choice></mc:AlternateContent><sheets>';
      const xml = readFileSync(join(corpus, "samples/google-sheets-workbook.xml"), "utf8")
        .replace("<workbook ", '<workbook mc:Ignorable="x15" ')
        .replace("<sheets>", alternate);
      const written = rewrite(workbookElement, xml, "keep", (book) => (book.sheets.sheet[0].name = "Edited"));
      for (const part of [alternate, 'mc:Ignorable="x15"', "xmlns:x15=", 'name="Edited"'])
        expect(written).toContain(part);
    },
    120_000,
  );
});

describe("issues", () => {
  it.each([
    [seq("second first third"), ["missing-element /seq/second"]],
    [seq("first secnod third"), ["unexpected-element /seq/secnod"]],
    [seq("first nota second"), ["unexpected-element /seq/nota", "missing-element /seq"]],
    [seq("first second third", 'Code="1"'), ["unexpected-attribute /seq/@Code", "missing-attribute /seq"]],
    [seq("first second third").replace("1</first>", "<u/></first>"), ["unexpected-element /seq/first/u"]],
  ])("come one for each fault in %s", (xml, faults) => {
    expect(faultsOf(() => parse(seqElement, xml))).toEqual(faults);
  });

  it("end where the listener or the limit says", () => {
    const xml = '<values int="a" date="b" boolean="c"/>';
    expect(validate(valuesElement, xml, { onIssue: () => "stop" })).toHaveLength(1);
    expect(validate(valuesElement, new TextEncoder().encode(xml), { limits: { issues: 2 } })).toHaveLength(2);
    expect(validate(valuesElement, { int: "a", small: 9 })).toHaveLength(2);
  });

  it("guard the TypeScript types even without validation", () => {
    expect(parse(valuesElement, '<values small="9"/>', { validate: false }).small).toBe(9);
    expect(
      faultsOf(() => parse(valuesElement, '<values state="x" int="9007199254740993"/>', { validate: false })),
    ).toEqual(["enumeration /values/@state", "range /values/@int"]);
  });

  it("include a second ID attribute that a wildcard takes", () => {
    expect(validate(idsElement, '<ids x="a"/>')).toEqual([]);
    expect(faultsOf(() => parse(idsElement, '<ids x="a" y="b"/>'))).toEqual(["unexpected-attribute /ids/@y"]);
  });

  it("are thrown by the value classes too", () => {
    expect(issuesOf(() => Decimal.from("x"))).toEqual([
      { code: "invalid-value", message: 'found "x", expected a decimal number', path: "" },
    ]);
  });

  it("all have their code in the manual", () => {
    const read = (path) => readFileSync(join(repositoryRoot, path), "utf8");
    const codes = [
      "runtime/src/core/issues/issue.ts",
      "datatypes/src/simple-type.ts",
      "xml/src/error.ts",
    ].flatMap((path) =>
      /type \w+Code =([^;]+);/.exec(read(`packages/${path}`))[1].match(/(?<=")[a-z-]+(?=")/g),
    );
    const listed = read("docs/reference/issues.md")
      .split("## Issue codes")[1]
      .match(/(?<=^\| `)[a-z-]+/gm);
    expect(listed.toSorted()).toEqual([...new Set(codes)].toSorted());
  });
});

describe("messages", () => {
  it.each([
    ["decimal", "1,5", '"1.5"'],
    ["decimal", "1.234,50", '"1234.50"'],
    ["decimal", "1,234", '"1.234" or "1234"'],
    ["int", "1,234", '"1234"'],
    ["date", "7.5.2024", '"2024-05-07"'],
    ["date", "05/17/2024", '"2024-05-17"'],
    ["date", "05/07/2024", '"2024-07-05" or "2024-05-07"'],
    ["dateTime", "2024-05-17 10:30", '"2024-05-17T10:30:00"'],
    ["boolean", "True", '"true"'],
    ["boolean", "no", '"false"'],
    ["state", "OPEN", '"open"'],
    ["state", "shiped", '"shipped"'],
  ])("suggest a spelling for the %s %s", (name, text, meant) => {
    expect(messages(valuesElement, `<values ${name}="${text}"/>`)[0].split("; ")[1]).toBe(
      `did you mean ${meant}?`,
    );
  });

  it("lead with a wrong namespace", () => {
    expect(messages(rElement, '<r xmlns="urn:x"/>')).toEqual([
      'found the root element <r> in the namespace "urn:x", expected it in no namespace; try namespaceAliases: {"urn:x":""}',
    ]);
    expect(messages(rElement, '<r><n xmlns="urn:x"/></r>')).toEqual([
      'found <n> in the namespace "urn:x", expected it in no namespace',
    ]);
  });

  it("name two branches of a choice", () => {
    expect(messages(rElement, "<r><one><b>1</b><a>1</a></one></r>")).toEqual([
      "found <a> after <b>, expected only one of them: they are two branches of a choice",
    ]);
  });
});

it("writes an element that read as its default empty until it changes", () => {
  const xml = "<r><mixed/><n/><n>7</n></r>";
  expect(rewrite(rElement, xml, "error")).toBe(xml);
  const edit = (r) => ([r.n[0], r.mixed.content[0].value] = [8, "ho"]);
  expect(rewrite(rElement, xml, "error", edit)).toBe("<r><mixed>ho</mixed><n>8</n><n>7</n></r>");
});
