import { describe, expect, it } from "vitest";
import { faultsOf, load, schema } from "../../testing/load.js";

const occurs = (min: number, max: number | "unbounded") => `minOccurs="${min}" maxOccurs="${max}"`;
const optional = occurs(0, 1);
const element = (name: string, rest = "") => `<xs:element name="${name}" ${rest}/>`;
const ref = (name: string, rest = "") => `<xs:element ref="${name}" ${rest}/>`;
const any = (rest = "") => `<xs:any ${rest}/>`;
const compositor =
  (tag: string) =>
  (body: string, rest = "") =>
    `<xs:${tag} ${rest}>${body}</xs:${tag}>`;
const sequence = compositor("sequence");
const choice = compositor("choice");
const all = compositor("all");
const type = (name: string, body: string) => `<xs:complexType name="${name}">${body}</xs:complexType>\n`;
const group = (name: string, body: string) => `<xs:group name="${name}">${body}</xs:group>\n`;
const use = (name: string, rest = "") => `<xs:group ref="${name}" ${rest}/>`;
const derive = (name: string, method: string, body: string) =>
  type(name, `<xs:complexContent><xs:${method} base="B">${body}</xs:${method}></xs:complexContent>`);
const [a, b, c] = [element("a"), element("b"), element("c")];
const globals =
  element("head") +
  element("member", 'substitutionGroup="middle"') +
  element("middle", 'substitutionGroup="head" abstract="true"') +
  group("g", sequence(a));

describe("unique particle attribution", () => {
  const faults = (model: string) => faultsOf(globals + type("T", model));

  it.each([
    ["an optional element before its namesake", sequence(element("a", optional) + a)],
    ["branches that start alike", choice(sequence(a + b) + sequence(a + c))],
    ["a flexible count", sequence(element("a", occurs(999_999, 1_000_000)) + a)],
    ["an end that meets the next repetition", sequence(a + element("a", optional), occurs(1, 2))],
    ["a head and its member", choice(ref("head") + ref("member"))],
    ["a wildcard and an element", sequence(any(optional) + a)],
    ["overlapping wildcards", choice(any() + any('namespace="##other"'))],
    ["namesakes in an all group", all(a + a)],
    ["two references to one group", sequence(use("g") + use("g", optional), occurs(1, 2))],
    [
      "an exact count that can be reached in two ways",
      sequence(sequence(element("b", optional) + element("a", occurs(1, 2)), occurs(2, 2)) + b),
    ],
  ])("refuses %s", (_, model) => expect(faults(model)).toEqual(["warning ambiguous-content"]));

  it.each([
    ["an exact count", sequence(element("a", occurs(1_000_000, 1_000_000)) + a)],
    ["nested repetitions of one particle", sequence(element("a", occurs(1, 5)), occurs(1, "unbounded"))],
    ["namesakes with a required element between", sequence(element("a", optional) + b + a)],
    ["a wildcard for other namespaces", sequence(any(`namespace="##other" ${optional}`) + a)],
    [
      "an exact count that can be reached in one way",
      sequence(sequence(element("b", optional) + element("a", occurs(2, 3)), occurs(2, 2)) + b),
    ],
  ])("accepts %s", (_, model) => expect(faults(model)).toEqual([]));

  it("reports an inherited fault once, as an error when strict", () => {
    const types =
      type("B", choice(a + a)) + derive("X", "extension", sequence(b)) + derive("Y", "extension", "");
    expect(faultsOf(types, { strict: true })).toEqual(["error ambiguous-content"]);
  });

  it("names both places when an extension competes with its base", () => {
    const types = type("B", sequence(element("a", optional))) + derive("X", "extension", sequence(a));
    const [fault] = load(types).diagnostics;
    expect(fault?.location?.line).toBe(3);
    expect(fault?.message).toMatch(/^a child <a> could match both element "a" here and element "a" at .*:2:/);
  });
});

describe("consistent element declarations", () => {
  const int = element("a", 'type="xs:int"');

  it("accepts namesakes of one type", () => expect(faultsOf(type("T", sequence(int + int)))).toEqual([]));

  it("reports two types for one name once", () => {
    const types = type("B", sequence(int + choice(a + b))) + derive("X", "extension", sequence(c));
    expect(faultsOf(types)).toEqual(["warning inconsistent-elements"]);
  });

  it("sees the members of substitution groups", () => {
    const model = sequence(ref("head") + element("member", 'type="xs:int"'));
    expect(faultsOf(globals + type("T", model))).toEqual(["warning inconsistent-elements"]);
  });
});

describe("restriction of content", () => {
  const messages = (base: string, own: string) =>
    load(globals + type("B", base) + derive("R", "restriction", own)).diagnostics.map(
      ({ message }) => message,
    );
  const one = (rest: string) => sequence(element("a", rest));

  it.each([
    ["leaving out what is optional", sequence(a + element("b", optional) + c), sequence(a + c)],
    ["pointless groups", sequence(a + b), sequence(choice(sequence(a)) + sequence(b))],
    ["one branch", choice(a + b), sequence(b)],
    ["a member for its head", sequence(ref("head")), sequence(ref("member"))],
    ["an abstract member for its head", sequence(ref("head")), sequence(ref("middle"))],
    ["elements for a wildcard", sequence(any(occurs(0, 2))), sequence(a + b)],
    ["an order for an all group", all(a + b), sequence(b + a)],
    ["a sequence for a repeated choice", choice(a + b, occurs(1, 2)), sequence(b + a)],
    ["a fixed value spelled otherwise", one('type="xs:int" fixed="1"'), one('type="xs:byte" fixed="01"')],
  ])("accepts %s", (_, base, own) => expect(messages(base, own)).toEqual([]));

  it.each([
    [sequence(a + b + c), sequence(a + c), "is required, and cannot be left out"],
    [sequence(a + b), sequence(a + b + c), 'element "c" has no counterpart'],
    [choice(a + b), choice(b + a), 'element "a" has no counterpart'],
    [sequence(a), one(occurs(1, 2)), "occurs 1 to 2 times; expected it to stay within the 1 time"],
    [one('type="xs:int"'), one('type="xs:string"'), 'has type "string"'],
    [sequence(a), one('nillable="true"'), "is nillable"],
    [one('fixed="1"'), one('fixed="2"'), "must keep the fixed value"],
    [sequence(any(occurs(0, 2))), sequence(a + b + c), "occurs 3 times"],
    [sequence(any()), sequence(any('processContents="lax"')), 'expected at least "strict"'],
    [sequence(a), sequence(any()), 'the wildcard cannot stand for element "a"'],
    [sequence(a), "", "it is empty"],
    ["", sequence(a), "the base is empty"],
  ])("refuses, with the reason (%#)", (base, own, reason) => {
    expect(messages(base, own)).toEqual([expect.stringContaining(reason)]);
  });

  it("requires a redefined group to use or restrict the original", () => {
    const redefine = (model: string) =>
      faultsOf({
        "main.xsd": schema(`<xs:redefine schemaLocation="old.xsd">${group("g", model)}</xs:redefine>`),
        "old.xsd": schema(group("g", choice(a + b))),
      });
    expect(redefine(choice(a))).toEqual([]);
    expect(redefine(sequence(use("g") + c))).toEqual([]);
    expect(redefine(choice(a + c))).toEqual(["warning invalid-content-restriction"]);
  });
});

it("does not write out groups that double at each level", () => {
  const levels = Array.from({ length: 40 }, (_, n) =>
    group(`g${n + 1}`, sequence(use(`g${n}`) + use(`g${n}`))),
  );
  const types = type("B", use("g40")) + derive("R", "restriction", use("g39"));
  expect(faultsOf(group("g0", sequence(a)) + levels.join("") + types)).toEqual([
    "error limit",
    "error limit",
  ]);
});
