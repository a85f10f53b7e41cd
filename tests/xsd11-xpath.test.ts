import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadSchema } from "xsdbind";
import { parse, validate } from "xsdbind/runtime";
import { bind, generateFolder, schema } from "./testing/bind.js";
import {
  attribute,
  compact,
  derived,
  element,
  faultsOf,
  issuesOf,
  MANY,
  restricted,
  rootOf,
  sequence,
  XSI,
} from "./testing/documents.js";

const assert = (test) => `<xs:assert test="${test}"/>`;
const bounds = attribute("min", "xs:int") + attribute("max", "xs:int", 'default="10"');
const range = schema(
  rootOf(
    "r",
    `${bounds}<xs:assert test="@min le @max"><xs:annotation><xs:documentation>A range runs upwards.</xs:documentation></xs:annotation></xs:assert>`,
  ),
);

test("an assertion compares typed values and defaults, in reading and in writing", async () => {
  const { parseR, serializeR } = await bind(range);
  expect(parseR('<r min="9"/>').min).toBe(9);
  const message = '<r> fails the assertion "@min le @max": A range runs upwards.';
  expect(issuesOf(() => parseR('<r min="11"/>'))).toMatchObject([{ code: "assertion", path: "/r", message }]);
  expect(issuesOf(() => serializeR({ min: 3, max: 2 }))).toMatchObject([{ code: "assertion", message }]);
  expect(parseR('<r min="11"/>', { validate: false }).min).toBe(11);
});

test("loadSchema checks assertions", async () => {
  const { anyRoot } = await loadSchema(join(await generateFolder(range), "schema.xsd"));
  expect(faultsOf(() => parse(anyRoot, '<r min="11"/>'))).toEqual(["assertion /r"]);
});

test("only the code of a schema with tests imports the XPath engine", async () => {
  const importsIt = async (text) => {
    const folder = await generateFolder(text, { xsdVersion: "1.1" });
    const files = readdirSync(folder).filter((file) => /\.[jt]s$/.test(file));
    return files.some((file) => readFileSync(join(folder, file), "utf8").includes("v1/xpath"));
  };
  expect([await importsIt(range), await importsIt(schema(rootOf("r", bounds)))]).toEqual([true, false]);
});

test("assertions are inherited, and see no ancestor", async () => {
  const { parseR } = await bind(
    schema(
      `<xs:complexType name="Base">${bounds}${assert("@min le @max")}</xs:complexType>` +
        derived("Sub", "extension", "Base", assert("empty(..) and @min gt 0")) +
        rootOf("r", sequence(element("a", "Sub", MANY)) + assert("every $a in a satisfies $a/.. is .")),
    ),
  );
  expect(faultsOf(() => parseR('<r><a min="1"/><a min="11"/><a min="0"/></r>'))).toEqual([
    "assertion /r/a[2]",
    "assertion /r/a[3]",
  ]);
});

test("an assertion sees text and skipped content", async () => {
  const content = sequence('<xs:any processContents="skip"/>') + assert("x/y/@n = 1 and . = 'abc'");
  const { parseR, serializeR } = await bind(schema(rootOf("r", content, 'mixed="true"')));
  const xml = '<r>a<x><y n="1">b</y></x>c</r>';
  expect(serializeR(parseR(xml), compact)).toBe(xml);
  expect(faultsOf(() => parseR(xml.replace("b", "d")))).toEqual(["assertion /r"]);
});

test("decimals add up exactly", async () => {
  const content = sequence(element("n", "xs:decimal", MANY)) + attribute("total", "xs:decimal");
  const { parseR } = await bind(
    schema(rootOf("r", content + assert("sum(n) eq @total and n[1] * 3 eq 0.3"))),
  );
  expect(parseR('<r total="0.3"><n>0.1</n><n>0.2</n></r>').n).toHaveLength(2);
  expect(faultsOf(() => parseR('<r total="0.31"><n>0.1</n><n>0.2</n></r>'))).toEqual(["assertion /r"]);
});

test("$value is the typed simple content", async () => {
  const even = `<xs:complexType name="Even"><xs:simpleContent><xs:extension base="xs:int">${assert("$value mod 2 eq 0")}</xs:extension></xs:simpleContent></xs:complexType>`;
  const { parseR } = await bind(schema(even + rootOf("r", sequence(element("a", "Even", MANY)))));
  expect(faultsOf(() => parseR("<r><a>2</a></r>") && parseR("<r><a>3</a><a>4</a><a>x</a></r>"))).toEqual([
    "assertion /r/a[1]",
    "invalid-value /r/a[3]",
  ]);
});

test("an assertion facet tests the items of a list", async () => {
  const { parseR } = await bind(
    schema(
      '<xs:simpleType name="Ints"><xs:list itemType="xs:int"/></xs:simpleType>' +
        restricted("Rising", "Ints", '<xs:assertion test="$value[1] lt $value[2]"/>') +
        element("r", "Rising"),
    ),
  );
  expect(parseR("<r>9 10</r>")).toEqual([9, 10]);
  expect(issuesOf(() => parseR("<r>10 9</r>"))).toMatchObject([
    { code: "assertion", message: 'found "10 9", which fails the assertion "$value[1] lt $value[2]"' },
  ]);
});

test("no document is available to an assertion", async () => {
  const { parseR } = await bind(schema(rootOf("r", assert("exists(doc('schema.xsd'))"))));
  expect(issuesOf(() => parseR("<r/>"))[0].message).toContain("FODC0002: no document is available");
});

test("alternatives see inherited attributes, and a test that fails is false", async () => {
  const alternatives = `<xs:alternative test="xs:int(@unit) gt 0" type="xs:boolean"/><xs:alternative test="@unit = 'count'" type="xs:int"/>`;
  const { parseR } = await bind(
    schema(
      rootOf(
        "r",
        sequence(`<xs:element name="v" type="xs:anySimpleType">${alternatives}</xs:element>`) +
          attribute("unit", "xs:string", 'inheritable="true" default="count"'),
      ),
    ),
  );
  expect(faultsOf(() => parseR("<r><v>many</v></r>"))).toEqual(["invalid-value /r/v"]);
  expect(faultsOf(() => parseR('<r unit="1"><v>7</v></r>'))).toEqual(["invalid-value /r/v"]);
  expect(parseR('<r unit="word"><v>many</v></r>').v).toBe("many");
});

test("an alternative of xs:error refuses the element", async () => {
  const { parseR } = await bind(
    schema(
      `<xs:complexType name="T">${bounds}</xs:complexType><xs:element name="r" type="T"><xs:alternative test="@min" type="xs:error"/></xs:element>`,
    ),
  );
  expect(parseR("<r/>").max).toBe(10);
  expect(faultsOf(() => parseR('<r min="1"/>'))).toEqual(["type-not-allowed /r"]);
});

test("dividing a decimal by zero fails an assertion", async () => {
  const { parseR } = await bind(
    schema(rootOf("r", bounds + assert("@max div (data(@min) treat as xs:int) gt 1"))),
  );
  expect(parseR('<r min="2"/>').min).toBe(2);
  expect(issuesOf(() => parseR('<r min="0"/>'))[0].message).toContain("FOAR0001: division by zero");
});

test.each([
  ["1 +", "XPST0003: syntax error at 1:4"],
  ["$other", "XPST0008"],
  ["unknown()", "XPST0017"],
  ["p:a", "XPST0081"],
  [". instance of xs:whole", "XPST0051"],
])("the test %s is an error in the schema", async (source, cause) => {
  await expect(bind(schema(rootOf("r", assert(source))))).rejects.toThrow(
    `cannot compile the test "${source}": ${cause}`,
  );
});

test("a constructor takes a node's typed value, and a function the node", async () => {
  const conditions = [
    "xs:string(@n) eq '7' and string(@n) eq '007' and fn:string(@n) eq '007'",
    "xsd:string(n) eq '7' and f:string(n) eq '+7'",
    "xs:boolean(@n) and not(xs:boolean(@zero)) and boolean(@zero)",
    "xs:string(@flag) eq 'true'",
  ];
  const content =
    sequence(element("n", "xs:int")) +
    attribute("n", "xs:int") +
    attribute("zero", "xs:int") +
    attribute("flag", "xs:boolean") +
    conditions.map((each) => assert(each)).join("");
  const prefixes =
    'xmlns:xsd="http://www.w3.org/2001/XMLSchema" xmlns:f="http://www.w3.org/2005/xpath-functions"';
  const { rElement } = await bind(schema(rootOf("r", content), prefixes));
  expect(validate(rElement, '<r n="007" zero="00" flag="1"><n>+7</n></r>')).toEqual([]);
  expect(validate(rElement, '<r n="0" zero="00" flag="0"><n>+8</n></r>')).toHaveLength(conditions.length);
});

test("an alternative inherits from its own ancestors, not from their earlier siblings", async () => {
  const unit = attribute("unit", "xs:string", 'inheritable="true"');
  const { groupElement } = await bind(
    schema(
      `<xs:element name="size"><xs:alternative test="@unit = 'px'" type="xs:int"/><xs:alternative type="xs:decimal"/></xs:element>` +
        rootOf(
          "group",
          `<xs:choice ${MANY}><xs:element ref="group"/><xs:element ref="size"/></xs:choice>${unit}`,
        ),
    ),
  );
  const size = "<size>1.5</size>";
  const xml = `<group unit="px"><group unit="em"><group>${size}</group></group><group><group>${size}</group></group>
    <group unit="em">${size}</group>${size}</group>`;
  expect(validate(groupElement, xml).map(({ path }) => path)).toEqual([
    "/group/group[2]/group[1]/size[1]",
    "/group/size[1]",
  ]);
});

describe("the schema's own values are held to assertion facets", () => {
  const even =
    '<xs:simpleType name="Even"><xs:restriction base="xs:int"><xs:assertion test="$value mod 2 eq 0"/></xs:restriction></xs:simpleType>';
  const simple = (content) => `<xs:simpleType name="T">${content}</xs:simpleType>`;

  test.each([
    ["an element's default", (value) => element("r", "Even", `default="${value}"`)],
    ["an attribute's fixed value", (value) => rootOf("r", attribute("a", "Even", `fixed="${value}"`))],
    [
      "an item of a list",
      (value) => simple('<xs:list itemType="Even"/>') + element("r", "T", `default="2 ${value}"`),
    ],
    [
      "simple content",
      (value) =>
        `<xs:complexType name="T"><xs:simpleContent><xs:extension base="Even"/></xs:simpleContent></xs:complexType>${element("r", "T", `default="${value}"`)}`,
    ],
  ])("%s", async (_, declaration) => {
    expect(await bind(schema(even + declaration(4)))).toHaveProperty("parseR");
    await expect(bind(schema(even + declaration(3)))).rejects.toThrow(
      /value of \w+ "\w" is not valid: .*\$value mod 2 eq 0/,
    );
  });

  test("the default of a union goes to the member that parsing would choose", async () => {
    const union = simple('<xs:union memberTypes="Even xs:string"/>');
    const { R, parseR } = await bind(schema(even + union + rootOf("r", attribute("a", "T", 'default="3"'))));
    expect([new R().a, parseR("<r/>").a]).toEqual(["3", "3"]);
  });
});

test("kind tests see the types that nodes were validated with", async () => {
  const conditions = [
    "@min instance of attribute(*, xs:long) and not(@min instance of attribute(*, xs:short))",
    "count(element(*, xs:decimal)) eq 2 and count(element(*, xs:decimal?)) eq 3",
    "element(*, Amount) = 1.5 and empty(element(n, xs:string)) and nilled(n[2])",
    ". instance of element(r, xs:anyType) and data(.) instance of xs:untypedAtomic",
  ];
  const amount =
    '<xs:complexType name="Amount"><xs:simpleContent><xs:extension base="xs:decimal"/></xs:simpleContent></xs:complexType>';
  const content = sequence(element("n", "xs:int", `${MANY} nillable="true"`) + element("a", "Amount"));
  const { rElement } = await bind(
    schema(amount + rootOf("r", content + bounds + conditions.map(assert).join(""))),
  );
  expect(validate(rElement, `<r min="1" ${XSI}><n>1</n><n xsi:nil="true"/><a>1.50</a></r>`)).toEqual([]);
});

test("an element that holds only elements has a string value, but no typed one", async () => {
  const box = `<xs:complexType name="Box">${sequence(element("n", "xs:int"))}</xs:complexType>`;
  const content = sequence(element("box", "Box")) + assert("string(box) = '1'") + assert("box = '1'");
  const { rElement } = await bind(schema(box + rootOf("r", content)));
  expect(validate(rElement, "<r><box><n>1</n></box></r>")).toMatchObject([
    { message: expect.stringContaining("FOTY0012") },
  ]);
});

describe("limits.xpathSteps", () => {
  const counting = (bound) => `count(1 to xs:int(${bound})) gt 0`;
  const limits = { xpathSteps: 1000 };

  test.each([
    ["an assertion", rootOf("r", bounds + assert(counting("@min")))],
    [
      "an alternative",
      `<xs:element name="r"><xs:alternative test="${counting("@min")}" type="xs:anyType"/></xs:element>`,
    ],
    [
      "a facet",
      restricted("T", "xs:int", `<xs:assertion test="${counting("$value")}"/>`) +
        rootOf("r", attribute("min", "T")),
    ],
    [
      "a facet of a union's member",
      restricted("T", "xs:int", `<xs:assertion test="${counting("$value")}"/>`) +
        '<xs:simpleType name="U"><xs:union memberTypes="T xs:string"/></xs:simpleType>' +
        rootOf("r", attribute("min", "U")),
    ],
  ])("ends %s", async (_, content) => {
    const { rElement } = await bind(schema(content));
    const issue = { code: "limit", message: expect.stringContaining("limits.xpathSteps is 1000") };
    expect(validate(rElement, '<r min="10"/>', { limits })).toEqual([]);
    expect(validate(rElement, '<r min="5000"/>', { limits })).toMatchObject([issue]);
    expect(validate(rElement, '<r min="5000"/>')).toEqual([]);
    expect(validate(rElement, '<r min="2000000000"/>')).toMatchObject([{ code: "limit" }]);
  });

  test("holds for each test anew, also in writing, and ends the work", async () => {
    const item = `<xs:complexType name="T">${bounds}${assert(counting("@min"))}</xs:complexType>`;
    const { parseR, serializeR } = await bind(schema(item + rootOf("r", sequence(element("a", "T", MANY)))));
    expect(parseR(`<r>${'<a min="10"/>'.repeat(100)}</r>`, { limits }).a).toHaveLength(100);
    expect(faultsOf(() => serializeR({ a: [{ min: 5000 }, { min: 5000 }] }, { limits }))).toEqual([
      "limit /r/a[1]",
    ]);
  });

  test("an error that a test raises is no limit, whatever its name", async () => {
    const { rElement } = await bind(schema(rootOf("r", assert("error(QName('', 'limit'))"))));
    expect(validate(rElement, "<r/>")).toMatchObject([{ code: "assertion" }]);
  });

  test("a function that calls itself without end is a limit too", async () => {
    const { rElement } = await bind(
      schema(rootOf("r", assert("let $f := function($g) { $g($g) } return $f($f)"))),
    );
    expect(validate(rElement, "<r/>")).toMatchObject([{ code: "limit" }]);
  });
});
