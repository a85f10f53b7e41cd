import { describe, expect, it } from "vitest";
import { faultsOf, load } from "../testing/load.js";

const tag =
  (name: string) =>
  (body = "", rest = "") =>
    `<xs:${name} ${rest}>${body}</xs:${name}>`;
const [sequence, choice, all] = [tag("sequence"), tag("choice"), tag("all")];
const occurs = (min: number, max: number | "unbounded") => `minOccurs="${min}" maxOccurs="${max}"`;
const element = (name: string, rest = "", body = "") => tag("element")(body, `name="${name}" ${rest}`);
const any = (rest = "") => `<xs:any ${rest}/>`;
const open = (mode: string, rest = "") => tag("openContent")(any(rest), `mode="${mode}"`);
const type = (name: string, body: string) => tag("complexType")(body, `name="${name}"`);
const derive = (method: string, base: string, body: string) =>
  type("B", base) + type("D", tag("complexContent")(tag(method)(body, 'base="B"')));
const simple = (name: string, base: string, facets = "") =>
  tag("simpleType")(tag("restriction")(facets, `base="${base}"`), `name="${name}"`);
const alternative = (name: string) => `<xs:alternative test="@k" type="${name}"/>`;
const [a, b, c] = [element("a"), element("b"), element("c")];
const many = occurs(0, "unbounded");
const faults = (body: string) => faultsOf(body, { version: "1.1" });

describe("restriction of content in XSD 1.1", () => {
  const wide = Array.from({ length: 40 }, (_, index) => element(`e${index}`, occurs(0, 1)));

  it.each([
    ["a reordered choice", choice(a + b), choice(b + a)],
    ["a choice for an all", all(element("a", occurs(0, 1)) + element("b", occurs(0, 1))), choice(a + b)],
    ["an unrolled count", sequence(element("a", occurs(2, 3))), sequence(a + a)],
    ["a huge count", sequence(element("a", occurs(0, 9e8))), sequence(a + element("a", occurs(0, 8e8)))],
    ["a wide all in another order", all(wide.join("")), all(wide.toReversed().join(""))],
    ["an element for open content", open("interleave") + sequence(a), sequence(b + a)],
    ["suffix for interleave", open("interleave") + sequence(a), open("suffix") + sequence(a)],
    ["open content for a wildcard", sequence(a + any(many)), open("suffix") + sequence(a)],
    ["more excluded names", sequence(any('notQName="a"')), sequence(any('notQName="a b"'))],
  ])("accepts %s", (_, base, body) => {
    expect(faults(derive("restriction", base, body))).toEqual([]);
  });

  it.each([
    ["another order", sequence(a + b), sequence(b + a)],
    ["an early end", sequence(a + b), sequence(a)],
    ["a huge count", sequence(element("a", occurs(0, 8e8))), sequence(element("a", occurs(0, 9e8)))],
    ["a wider type", choice(element("a", 'type="xs:int"') + b), choice(b + a)],
    ["new open content", sequence(a), open("suffix") + sequence(a)],
    ["interleave for suffix", open("suffix") + sequence(a), open("interleave") + sequence(a)],
    [
      "laxer open content",
      open("suffix") + sequence(a),
      open("suffix", 'processContents="lax"') + sequence(a),
    ],
    ["an excluded name", sequence(any('notQName="a"')), sequence(a)],
    ["fewer excluded names", sequence(any('notQName="a b"')), sequence(any('notQName="a"'))],
    ["a wildcard that takes over an element", choice(a + any()), choice(any())],
    ["other alternatives", sequence(element("a", "", alternative("xs:int"))), sequence(a)],
  ])("refuses %s", (_, base, body) => {
    expect(faults(derive("restriction", base, body))).toEqual(["warning invalid-content-restriction"]);
  });

  it("gives a shortest example of what the base refuses", () => {
    const body = derive("restriction", sequence(a + b + c), sequence(a + b + choice(c + a)));
    expect(load(body, { version: "1.1" }).diagnostics[0]?.message).toBe(
      'type "D" does not restrict type "B": it allows <a> after <a>, <b>, which the base does not',
    );
  });

  it("leaves XSD 1.0 to judge by shape", () => {
    expect(faultsOf(derive("restriction", choice(a + b), choice(b + a)), { version: "1.0" })).toEqual([
      "warning invalid-content-restriction",
    ]);
  });
});

describe("the other constraints of XSD 1.1", () => {
  const zone = (value: string) => `<xs:explicitTimezone value="${value}"/>`;
  const attribute = (rest = "") => `<xs:attribute name="x" ${rest}/>`;
  const union = tag("simpleType")('<xs:union memberTypes="xs:int xs:date"/>', 'name="U"');
  const member = element("member", 'type="xs:int" substitutionGroup="head"');

  it.each([
    ["a wildcard beside an element", type("T", sequence(any(many) + a))],
    ["an all that extends an all", derive("extension", all(a), all(b))],
    ["an alternative that is an error", element("a", 'type="xs:int"', alternative("xs:error"))],
    ["a narrowed time zone", simple("S", "xs:date", zone("optional")) + simple("T", "S", zone("required"))],
    ["NOTATION itself as a type", element("a", 'type="xs:NOTATION"')],
    ["a member for its union", union + element("head", 'type="U"') + member],
  ])("accepts %s", (_, body) => {
    expect(faults(body)).toEqual([]);
  });

  it.each([
    ["warning ambiguous-content", type("T", sequence(any(many) + any()))],
    ["warning ambiguous-content", derive("extension", all(a), all(a))],
    [
      "warning ambiguous-content",
      element("head") +
        element("a", 'abstract="true" substitutionGroup="head"') +
        type("T", choice('<xs:element ref="head"/>' + a)),
    ],
    ["error misplaced-all", derive("extension", all(a), sequence(b))],
    ["warning inconsistent-elements", type("T", sequence(a + element("a", "", alternative("xs:int"))))],
    [
      "warning inconsistent-elements",
      element("a", "", alternative("xs:int")) + type("T", sequence(a + any())),
    ],
    ["warning invalid-alternative", element("a", 'type="xs:int"', alternative("xs:date"))],
    [
      "warning invalid-open-content",
      derive("extension", open("interleave") + sequence(a), open("suffix") + sequence(b)),
    ],
    [
      "warning invalid-attribute-restriction",
      derive("restriction", attribute('inheritable="true"'), attribute()),
    ],
    [
      "warning invalid-attribute-restriction",
      derive("restriction", '<xs:anyAttribute notQName="x"/>', attribute()),
    ],
    [
      "warning invalid-wildcard-restriction",
      derive("restriction", '<xs:anyAttribute notQName="x"/>', "<xs:anyAttribute/>"),
    ],
    [
      "warning facet-outside-base",
      simple("S", "xs:date", zone("required")) + simple("T", "S", zone("optional")),
    ],
    [
      "warning restricted-any-simple-type",
      type("B", tag("simpleContent")('<xs:extension base="xs:anySimpleType"/>')) +
        type("D", tag("simpleContent")('<xs:restriction base="B"/>')),
    ],
    ["error inapplicable-facet", simple("S", "xs:duration", zone("required"))],
    ["warning restricted-any-simple-type", simple("S", "xs:anyAtomicType")],
    [
      "warning invalid-substitution",
      union + simple("V", "U", '<xs:pattern value="1"/>') + element("head", 'type="V"') + member,
    ],
  ])("reports %s (%#)", (fault, body) => {
    expect(faults(body)).toEqual([fault]);
  });
});
