import { expect, it } from "vitest";
import type { SimpleTypeComponent } from "../graph/graph.js";
import { faultsOf, load } from "../testing/load.js";

const typeWith = (pattern: string) =>
  `<xs:simpleType name="T"><xs:restriction base="xs:string"><xs:pattern value="${pattern}"/></xs:restriction></xs:simpleType>`;

it.each([
  ["[a-z0-9-_]+", "a-_1", "A"],
  ["[\\w-.]+", "a-.", "a b"],
  ["\\d+\\/\\d+\\$", "1/2$", "1\\/2$"],
  ["[\\u0041-\\u0043\\_]\\x2e", "B.", "Bx"],
  ["(?:ab)+?c{1,2}?", "ababc", "c"],
  ["{\\p{Lu}{2}}", "{AB}", "AB"],
])("reads the nonstandard pattern %s by its plain meaning", (pattern, valid, invalid) => {
  expect(faultsOf(typeWith(pattern))).toEqual(["warning nonstandard-pattern"]);
  expect(faultsOf(typeWith(pattern), { strict: true })).toEqual(["error nonstandard-pattern"]);
  const type = load(typeWith(pattern)).schemaSet?.types[0] as SimpleTypeComponent;
  const matcher = type.facetDefinition.patterns?.[0]?.matcher;
  expect([matcher?.test(valid), matcher?.test(invalid)]).toEqual([true, false]);
});

it.each(["(a", "[z-a]", "(?=a)b", "(a)\\1", "\\bword"])(
  "refuses %s, which has no plain meaning",
  (pattern) => {
    expect(faultsOf(typeWith(pattern))).toEqual(["error invalid-pattern"]);
  },
);

it.each(["^[0-9]{4}$", "^a", "(a$)|(b$)"])("the anchors of %s get a notice", (pattern) => {
  expect(faultsOf(typeWith(pattern), { strict: true })).toEqual(["warning anchored-pattern"]);
});

it.each(["[^a]+[$]", "$[0-9]+", "a^b"])("%s is not taken for anchored", (pattern) => {
  expect(faultsOf(typeWith(pattern))).toEqual([]);
});
