// Only what a test can see of its element is kept. These hold it to the same outcome as on the whole element.
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { loadSchema } from "xsdbind";
import { validate } from "xsdbind/runtime";
import { generateFolder, schema } from "./testing/bind.js";
import { attribute, element, MANY, rootOf, XSI } from "./testing/documents.js";
import { ATTRIBUTES, CHILDREN, conditions, documents } from "./testing/random-assertions.js";

const SEED = 20_240_611;

/** A test that may go upwards gets the whole tree. */
const forced = (condition) => `let $whole := .. return (${condition})`;
const asWritten = (condition) => condition;
const escape = (text) => text.replaceAll("<", "&lt;");

async function load(content) {
  const folder = await generateFolder({
    "schema.xsd": schema(rootOf("r", "")),
    "tested.xsd": schema(content, 'xmlns:p="urn:p"'),
  });
  const { anyRoot } = await loadSchema(join(folder, "tested.xsd"));
  return (xml) =>
    validate(anyRoot, xml, { limits: { issues: 10_000 } }).map(
      ({ path, message }) => `${path} ${message.replace(/let \$whole := \.\. return \((.*?)\)"/, '$1"')}`,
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

test.for([0, 1, 2, 3])("random assertions give the same issues on part of the tree (%i)", async (round) => {
  const seed = SEED + round;
  // With one test a type, the least of the tree is built.
  const size = round % 2 === 0 ? 1 : 12;
  const tests = fc.array(conditions, { minLength: size, maxLength: size });
  let failures = 0;
  for (const [index, sets] of fc
    .sample(fc.tuple(tests, tests, tests), { seed, numRuns: size === 1 ? 24 : 3 })
    .entries()) {
    const [actual, expected] = [
      await load(nestingSchema(sets, asWritten)),
      await load(nestingSchema(sets, forced)),
    ];
    for (const body of fc.sample(documents, { seed: seed * 100 + index, numRuns: 12 })) {
      const xml = body.replace("<a", `<a xmlns:p="urn:p" ${XSI}`);
      const issues = actual(xml);
      expect(issues, xml).toEqual(expected(xml));
      failures += issues.filter((issue) => issue.includes("fails the assertion")).length;
    }
  }
  expect(failures).toBeGreaterThan(100);
});

test("random alternatives choose the same type from some of the attributes", async () => {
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
