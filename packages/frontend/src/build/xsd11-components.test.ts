import { expect, it } from "vitest";
import { complexType, graphOf, modelOf, schema } from "../testing/load.js";

const type = (name: string, body: string, attributes = "") =>
  `<xs:complexType name="${name}" ${attributes}>${body}</xs:complexType>`;
const extension = (name: string, base: string, body: string) =>
  type(name, `<xs:complexContent><xs:extension base="${base}">${body}</xs:extension></xs:complexContent>`);

it("gives expressions their default namespace, which attributes do not take", () => {
  const body = `${type("T", '<xs:assert test="a"/><xs:assert test="b" xpathDefaultNamespace="##local"/>')}
    <xs:element name="e"><xs:key name="k"><xs:selector xpath="a"/><xs:field xpath="@b"/></xs:key></xs:element>
    <xs:element name="f"><xs:key ref="k"/></xs:element>`;
  const set = graphOf({ "main.xsd": schema(body, "urn:a", 'xpathDefaultNamespace="##targetNamespace"') });
  expect(complexType(set, "T").assertions?.map(({ test }) => test.defaultNamespace)).toEqual(["urn:a", ""]);
  const [key, reference] = set.elements.map(({ identityConstraints }) => identityConstraints[0]);
  expect(key?.selector.paths[0]?.steps).toEqual([{ namespace: "urn:a", local: "a" }]);
  expect(key?.fields[0]?.paths[0]?.attribute).toEqual({ namespace: "", local: "b" });
  expect(reference).toBe(key);
});

it("builds the new facets and alternatives", () => {
  const set = graphOf(`<xs:simpleType name="D"><xs:restriction base="xs:date">
      <xs:explicitTimezone value="required"/><xs:assertion test="$value"/></xs:restriction></xs:simpleType>
    <xs:element name="e"><xs:alternative test="@a" type="D"/><xs:alternative type="xs:error"/></xs:element>`);
  expect(set.types[0]).toMatchObject({
    facetDefinition: { explicitTimezone: "required" },
    assertions: [{ test: { source: "$value" } }],
  });
  expect(set.elements[0]?.alternatives?.map((each) => [each.test?.source, each.type.name])).toEqual([
    ["@a", "D"],
    [undefined, "error"],
  ]);
});

it("applies the default open content, and unites an extension's with its base's", () => {
  const set =
    graphOf(`<xs:defaultOpenContent mode="suffix" appliesToEmpty="true"><xs:any namespace="a"/></xs:defaultOpenContent>
    ${type("A", "")}${type("Closed", '<xs:openContent mode="none"/>')}
    ${extension("B", "A", '<xs:openContent><xs:any namespace="b"/></xs:openContent>')}`);
  expect(["A", "Closed"].map((name) => modelOf(complexType(set, name)))).toEqual(["()", "empty"]);
  expect(complexType(set, "B").content).toMatchObject({
    openContent: { mode: "interleave", wildcard: { namespaces: { kind: "only", list: ["b", "a"] } } },
  });
});

it("adds the default attributes, whose groups may form a cycle", () => {
  const body = `<xs:attributeGroup name="g"><xs:attribute name="a" inheritable="true"/><xs:attributeGroup ref="h"/></xs:attributeGroup>
    <xs:attributeGroup name="h"><xs:attribute name="b"/><xs:attributeGroup ref="g"/></xs:attributeGroup>
    ${type("A", "")}${type("B", "", 'defaultAttributesApply="false"')}`;
  const set = graphOf({ "main.xsd": schema(body, "", 'defaultAttributes="g"') });
  expect(complexType(set, "A").attributeUses.map((use) => [use.declaration.name, use.inheritable])).toEqual([
    ["a", true],
    ["b", false],
  ]);
  expect(complexType(set, "B").attributeUses).toEqual([]);
  expect(set.attributeGroups.map(({ attributeUses }) => attributeUses.length)).toEqual([2, 2]);
});

it("makes one all of an extension and of referenced groups", () => {
  const set = graphOf(`<xs:group name="g"><xs:all><xs:element name="b" maxOccurs="3"/></xs:all></xs:group>
    ${type("A", '<xs:all><xs:element name="a"/><xs:group ref="g"/></xs:all>')}
    ${extension("B", "A", '<xs:all><xs:element name="c"/></xs:all>')}`);
  expect(modelOf(complexType(set, "B"))).toBe("(a&b{1,3}&c)");
});

it("excludes from a union what both wildcards exclude, and from an intersection what either does", () => {
  const [first, second] = [
    '<xs:anyAttribute notQName="a b ##defined"/>',
    '<xs:anyAttribute notQName="b c" notNamespace="x"/>',
  ];
  const set = graphOf(`<xs:attributeGroup name="g">${first}</xs:attributeGroup>${type("A", first)}
    ${extension("Union", "A", second)}${type("Intersection", `<xs:attributeGroup ref="g"/>${second}`)}`);
  const [a, b, c] = ["a", "b", "c"].map((name) => ({ name, namespace: "" }));
  expect(
    ["Union", "Intersection"].map((name) => complexType(set, name).attributeWildcard?.namespaces),
  ).toEqual([
    { kind: "not", list: [], notNames: [b] },
    { kind: "not", list: ["x"], notNames: [b, c, a], notDefined: true },
  ]);
});
