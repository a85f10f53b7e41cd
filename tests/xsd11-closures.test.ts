// Common tests are compiled to closures, and see only part of their element. These hold them to fontoxpath on the whole.
import { join } from "node:path";
import fc from "fast-check";
import fontoxpath from "fontoxpath";
import { afterEach, expect, test, vi } from "vitest";
import { loadSchema } from "xsdbind";
import { validate } from "xsdbind/runtime";
import { generateFolder, schema } from "./testing/bind.js";
import { attribute, element, MANY, rootOf, XSI } from "./testing/documents.js";
import { ATTRIBUTES, CHILDREN, conditions, documents } from "./testing/random-assertions.js";

const SEED = 20_240_611;

/** Closures know no `for`, so this goes to fontoxpath with the whole tree. */
const forced = (condition) => `for $whole in 1 return (${condition})`;
const asWritten = (condition) => condition;
const escape = (text) => text.replaceAll("<", "&lt;");

const evaluations = vi.spyOn(fontoxpath, "evaluateXPathToBoolean");
afterEach(() => evaluations.mockClear());
/** Leaves out single calls of `matches`, which come as text. */
const wholeEvaluations = () => evaluations.mock.calls.filter(([each]) => typeof each !== "string").length;

async function load(content) {
  const folder = await generateFolder({
    "schema.xsd": schema(rootOf("r", "")),
    "tested.xsd": schema(content, 'xmlns:p="urn:p"'),
  });
  const { anyRoot } = await loadSchema(join(folder, "tested.xsd"));
  return (xml) =>
    validate(anyRoot, xml, { limits: { issues: 10_000 } }).map(
      ({ path, message }) => `${path} ${message.replace(/for \$whole in 1 return \((.*?)\)"/, '$1"')}`,
    );
}

const attributes = Object.entries(ATTRIBUTES)
  .map(([name, [type]]) => attribute(name, type))
  .join("");

/** `<a>` and `<b>` nest, each with its own assertions. */
function nestingSchema([outer, inner, simple], write) {
  const asserts = (all) => all.map((each) => `<xs:assert test="${escape(write(each))}"/>`).join("");
  const children = Object.entries(CHILDREN).map(([name, [type]]) => element(name, type, 'nillable="true"'));
  const content = `<xs:choice ${MANY}>${children.join("")}${element("a", "A")}${element("b", "B")}${element("c", "C")}
    ${element("e", "E")}<xs:any namespace="urn:p" processContents="skip"/></xs:choice>
    ${attributes}${attribute("preset", "xs:int", 'default="2"')}<xs:anyAttribute processContents="skip"/>`;
  return `${element("a", "A")}<xs:simpleType name="List"><xs:list itemType="xs:int"/></xs:simpleType>
    <xs:simpleType name="Union"><xs:union memberTypes="xs:int xs:token"/></xs:simpleType>
    <xs:complexType name="A">${content}${asserts(outer)}</xs:complexType>
    <xs:complexType name="B" mixed="true">${content}${asserts(inner)}</xs:complexType>
    <xs:complexType name="C">${content}</xs:complexType>
    <xs:complexType name="E"><xs:simpleContent><xs:extension base="Union">${attributes}${asserts(simple)}</xs:extension></xs:simpleContent></xs:complexType>`;
}

test.for([0, 1, 2, 3])("random assertions give the issues that fontoxpath gives (%i)", async (round) => {
  const seed = SEED + round;
  // With one test a type, the least of the tree is built.
  const size = round % 2 === 0 ? 1 : 12;
  const tests = fc.array(conditions, { minLength: size, maxLength: size });
  let [left, all] = [0, 0];
  for (const [index, sets] of fc
    .sample(fc.tuple(tests, tests, tests), { seed, numRuns: size === 1 ? 24 : 3 })
    .entries()) {
    const [actual, expected] = [
      await load(nestingSchema(sets, asWritten)),
      await load(nestingSchema(sets, forced)),
    ];
    for (const body of fc.sample(documents, { seed: seed * 100 + index, numRuns: 12 })) {
      const xml = body.replace("<a", `<a xmlns:p="urn:p" ${XSI}`);
      evaluations.mockClear();
      const issues = actual(xml);
      left += wholeEvaluations();
      evaluations.mockClear();
      expect(issues, xml).toEqual(expected(xml));
      all += wholeEvaluations();
    }
  }
  // Else the two would agree for want of closures.
  expect(left).toBeLessThan(all / 3);
});

test("random alternatives choose the type that fontoxpath chooses", async () => {
  const tests = fc.sample(conditions, { seed: SEED, numRuns: 60 }).filter((each) => !each.includes("$value"));
  const choosing = (write) =>
    rootOf(
      "r",
      `<xs:sequence>${tests.map((each, index) => `<xs:element name="t${index}"><xs:alternative test="${escape(write(each))}" type="xs:error"/></xs:element>`).join("")}</xs:sequence>`,
    );
  const [actual, expected] = [await load(choosing(asWritten)), await load(choosing(forced))];
  let refusals = 0;
  for (const body of fc.sample(documents, { seed: SEED, numRuns: 30 })) {
    const written = /^<a([^>]*)>/.exec(body)?.[1];
    const xml = `<r xmlns:p="urn:p">${tests.map((_, index) => `<t${index}${written}/>`).join("")}</r>`;
    expect(actual(xml), xml).toEqual(expected(xml));
    refusals += actual(xml).length;
  }
  expect(refusals).toBeGreaterThan(30);
});

test.for([
  ["@int le @decimal", false],
  ["if (@string = ('x', 'y')) then not(b) and count(i) gt 1 else true()", true],
  ["count(c/@int) = count(distinct-values(c/@int))", false],
  ["every $c in c satisfies $c/@int mod 2 eq 0", false],
  ["sum(m) + 0.1 eq 0.4", true],
  ["count(.//i[. > 1]) = 2 and i[2] = 2", true],
  ["@date lt xs:date('2020-03-01') and not(@token | @double)", true],
  ["string-length(@string) le 3 and starts-with(@string, 'y')", false],
])("%s needs no evaluation by fontoxpath", async ([condition, holds]) => {
  const issuesIn = await load(nestingSchema([[condition], [], []], asWritten));
  evaluations.mockClear();
  const content = '<i>1</i><i>2</i><m>0.1</m><m>0.2</m><c int="1"><i>3</i></c><c int="1"/>';
  const issues = issuesIn(`<a int="3" decimal="2.5" string="x" date="2020-02-29">${content}</a>`);
  expect(issues).toEqual(holds ? [] : [`/a <a> fails the assertion "${condition}"`]);
  expect(evaluations).not.toHaveBeenCalled();
});

test.for([
  ["an error", "@int div 0 gt 1", "FOAR0001: division by zero"],
  [
    "an untyped value beside a token",
    "@any = @name",
    "FORG0001: Cannot cast 1 to xs:NCName, pattern validation failed",
  ],
  ["several values where one must be", "i eq 1", "XPTY0004: Sequences to compare are not singleton"],
])("%s is left to fontoxpath, which names the cause", async ([, condition, cause]) => {
  const issuesIn = await load(nestingSchema([[condition], [], []], asWritten));
  expect(issuesIn('<a int="1" any="1" name="x"><i>1</i><i>2</i></a>')).toEqual([
    `/a <a> fails the assertion "${condition}" (${cause})`,
  ]);
});
