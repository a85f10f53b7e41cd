import { expect, it } from "vitest";
import { faultsOf, load } from "../../testing/load.js";

/** A has `first`, B restricts it to nothing, and C extends B by `again`. */
const chain = (first: string, removal: string, again: string, attributes = "") =>
  `<xs:complexType name="A">${first}</xs:complexType>
   <xs:complexType name="B"><xs:complexContent><xs:restriction base="A">${removal}</xs:restriction></xs:complexContent></xs:complexType>
   <xs:complexType name="C" ${attributes}><xs:complexContent><xs:extension base="B">${again}</xs:extension></xs:complexContent></xs:complexType>`;
const attribute = (rest: string, name = "a") => `<xs:attribute name="${name}" ${rest}/>`;
const element = (type: string, name = "e") =>
  `<xs:sequence><xs:element name="${name}" type="xs:${type}" minOccurs="0"/></xs:sequence>`;
const prohibited = attribute('use="prohibited"');
const refused = ["warning invalid-extension"];

it.each([
  ['type="xs:int"', 'type="xs:int"', []],
  ['type="xs:int"', 'type="xs:byte" use="required"', []],
  ['type="xs:int"', 'type="xs:string"', refused],
  ['type="xs:int" fixed="1"', 'type="xs:int" fixed="01"', []],
  ['type="xs:int" fixed="1"', 'type="xs:int" fixed="2"', refused],
])("judges an attribute with %s that comes back with %s", (first, again, faults) => {
  expect(faultsOf(chain(attribute(first), prohibited, attribute(again)))).toEqual(faults);
});

it.each([
  ["int", "e", []],
  ["byte", "e", []],
  ["string", "e", refused],
  ["string", "other", []],
])("judges an element of xs:int that is followed by one of xs:%s named %s", (type, name, faults) => {
  expect(faultsOf(chain(element("int"), "", element(type, name)))).toEqual(faults);
});

it("refuses text where the removed content had none", () => {
  expect(faultsOf(chain(element("int"), "", element("int"), 'mixed="true"'))).toEqual(refused);
  expect(faultsOf(chain("", "", element("int"), 'mixed="true"'))).toEqual([]);
});

it("names the attribute and the type that first had it", () => {
  const [fault] = load(
    chain(attribute('type="xs:int"'), prohibited, attribute('type="xs:date"')),
  ).diagnostics;
  expect(fault).toMatchObject({
    location: { line: 4 },
    message:
      'attribute "a", which a restriction removed, has type "date"; expected a type derived from type "int", which it has in type "A"',
  });
});

it.each([
  ["1.0", []],
  ["1.1", ["warning invalid-base"]],
] as const)("judges complex content that extends simple content by nothing, in XSD %s", (version, faults) => {
  const types = `<xs:complexType name="A"><xs:simpleContent><xs:extension base="xs:int"/></xs:simpleContent></xs:complexType>
    <xs:complexType name="B"><xs:complexContent><xs:extension base="A"/></xs:complexContent></xs:complexType>`;
  expect(faultsOf(types, { version })).toEqual(faults);
});
