import { describe, expect, it } from "vitest";
import { complexType, faultsOf, graphOf, modelOf, schema } from "../testing/load.js";
import { binding, inline, message, portType, types, wrapper, wsdl } from "../testing/wsdl.js";

const CODE = '<xs:simpleType name="Code"><xs:restriction base="xs:token"/></xs:simpleType>';
const USER = '<xs:element name="a" type="o:Code"/>';
const GET = [{ name: "get", input: "in" }];
const several = (...schemas) => wsdl(`<types>${schemas.join("")}</types>`);
const holder = (content) => `<xs:complexType name="T">${content}</xs:complexType>`;
const termsOf = (content) =>
  Object(complexType(graphOf({ shop: wsdl(types(content)) }), "T").content).particle.term.particles.map(
    ({ term }) => term,
  );

describe("inline schemas", () => {
  it.each([
    ["with no location", '<xs:import namespace="urn:other"/>'],
    ["by a fragment", '<xs:import namespace="urn:other" schemaLocation="#other"/>'],
    ["not at all", ""],
  ])("see each other when imported %s", (_, imported) => {
    const set = graphOf({ shop: several(inline(imported + USER), inline(CODE, "urn:other")) });
    expect(set.elements[0]!.type.name).toBe("Code");
  });

  it("may share a namespace and keep their own defaults", () => {
    const local = '<xs:element name="b" type="xs:int"/>';
    const unqualified = `<xs:schema targetNamespace="urn:shop">${wrapper("y", local)}</xs:schema>`;
    const { elements } = graphOf({ shop: several(inline(wrapper("x", local)), unqualified) });
    expect(
      elements.map(({ type }) => Object(type).content.particle.term.particles[0].term.namespace),
    ).toEqual(["urn:shop", ""]);
  });

  it("may repeat a definition, but not contradict it", () => {
    const roots = ["a", "b"];
    const shared = CODE + wrapper("x") + wrapper("y");
    expect(faultsOf({ a: wsdl(types(shared + CODE)), b: wsdl(types(shared)) }, { roots })).toEqual([]);
    const changed = wsdl(types(shared.replace("xs:token", "xs:int")));
    expect(faultsOf({ a: wsdl(types(shared)), b: changed }, { roots })).toContain(
      "error duplicate-definition",
    );
  });

  it("may be in XSD 1.1", () => {
    expect(graphOf({ shop: wsdl(types(holder('<xs:assert test="true()"/>'))) }).version).toBe("1.1");
  });

  it("take a wildcard as lax unless it says otherwise", () => {
    const terms = termsOf(holder('<xs:sequence><xs:any/><xs:any processContents="strict"/></xs:sequence>'));
    expect(terms.map(({ processContents }) => processContents)).toEqual(["lax", "strict"]);
  });
});

describe("imports", () => {
  const other = schema(CODE, "urn:other");

  it.each([
    '<import namespace="urn:other" location="other.xsd"/>',
    '<types><xs:import namespace="urn:other" schemaLocation="other.xsd"/></types>',
    '<types><xs:schema><xs:include schemaLocation="other.xsd"/></xs:schema></types>',
  ])("reach a plain schema: %s", (imported) => {
    expect(graphOf({ shop: wsdl(imported + types(USER)), "other.xsd": other }).types).toHaveLength(1);
  });

  const abstract = wsdl(`<import namespace="urn:shop" location="main"/>${message("in") + portType(GET)}`);
  const main = (location) => wsdl(`<import namespace="urn:shop" location="${location}"/>${binding(GET)}`);

  it("may form a cycle", () => {
    expect(graphOf({ main: main("abstract"), abstract }).service!.bindings[0]!.operations).toHaveLength(1);
  });

  it("by a URL are served by a named WSDL of that namespace, and by nothing else", () => {
    const files = { main: main("http://shop.invalid/?wsdl=wsdl0"), abstract };
    expect(faultsOf(files, { roots: ["main", "abstract"] })).toEqual(["warning skipped-schema"]);
    expect(faultsOf(files)).toEqual(["error remote-location"]);
  });

  it("of a WSDL must resolve", () => {
    expect(faultsOf({ main: main("gone") })).toEqual(["error unreadable-schema"]);
  });
});

describe("the SOAP encoding", () => {
  const IMPORT =
    '<xs:import namespace="http://schemas.xmlsoap.org/soap/encoding/" schemaLocation="http://schemas.xmlsoap.org/soap/encoding/"/>';
  const array = (content) =>
    IMPORT +
    holder(
      `<xs:complexContent><xs:restriction base="enc:Array">${content}</xs:restriction></xs:complexContent>`,
    );
  const stated = (type) => `<xs:attribute ref="enc:arrayType" wsdl:arrayType="${type}"/>`;

  it.each([
    [stated("xs:int[]"), "int"],
    [stated("enc:base64[,]"), "base64Binary"],
    ['<xs:sequence><xs:element name="n" type="xs:long" maxOccurs="unbounded"/></xs:sequence>', "long"],
    ["", "anyType"],
  ])("makes an array a type with a nillable item: %s", (content, name) => {
    const type = complexType(graphOf({ shop: wsdl(types(array(content))) }), "T");
    expect([type.isEncodedArray, modelOf(type)]).toEqual([true, "(item{0,Infinity})"]);
    expect(termsOf(array(content))).toMatchObject([{ namespace: "", nillable: true, type: { name } }]);
  });

  it("nests the arrays of an array", () => {
    expect(termsOf(array(stated("xs:int[][]")))).toMatchObject([{ type: { isEncodedArray: true } }]);
  });

  it("takes a restriction of an array for an array", () => {
    const content =
      array(stated("xs:int[]")).replace("enc:Array", "t:Base") +
      array("").replace(IMPORT, "").replace('"T"', '"Base"');
    expect(termsOf(content)).toMatchObject([{ name: "item", type: { name: "int" } }]);
  });

  it("gives an extension of Struct only its own members", () => {
    const members = '<xs:sequence><xs:element name="a" type="xs:int"/></xs:sequence>';
    const content = `<xs:complexContent><xs:extension base="enc:Struct">${members}</xs:extension></xs:complexContent>`;
    expect(termsOf(holder(content))).toMatchObject([{ name: "a" }]);
  });

  it("holds in a WSDL that only a schema imports", () => {
    const main = schema('<xs:import namespace="urn:shop" schemaLocation="shop"/>');
    const shop = wsdl(types(`${array(stated("xs:int[]"))}<xs:element name="list" type="enc:Array"/>`));
    const set = graphOf({ main, shop });
    expect(["T", "Array"].map((name) => complexType(set, name).isEncodedArray)).toEqual([true, true]);
  });

  it("stays unknown to a plain schema", () => {
    const text = schema(
      '<xs:element name="a" type="e:string"/>',
      "",
      'xmlns:e="http://schemas.xmlsoap.org/soap/encoding/"',
    );
    expect(faultsOf({ text })).toEqual(["error unresolved-reference"]);
  });
});

it("supplies the types that toolkits leave undefined", () => {
  const uses = `<xs:element name="list" type="enc:Array"/>
    <xs:element name="map" type="a:Map" xmlns:a="http://xml.apache.org/xml-soap"/>
    <xs:element name="file" type="m:base64Binary" xmlns:m="http://www.w3.org/2005/05/xmlmime"/>
    ${holder('<xs:attribute ref="m:contentType" xmlns:m="http://www.w3.org/2005/05/xmlmime"/>')}`;
  const set = graphOf({ shop: wsdl(types(uses)) });
  expect(set.types.map(({ name }) => name).toSorted()).toEqual(["Array", "Map", "T", "base64Binary"]);
  expect(complexType(set, "Array").isEncodedArray).toBe(true);
});

describe("a data set of .NET", () => {
  const SENT = [{ name: "schema", type: { name: "anyType" } }, { processContents: "skip" }];

  it("is a schema and any element", () => {
    expect(
      termsOf(holder('<xs:sequence><xs:element ref="xs:schema"/><xs:any/></xs:sequence>')),
    ).toMatchObject(SENT);
  });

  it("is the same if it is typed", () => {
    const rows =
      '<xs:element name="Rows" xmlns:d="urn:schemas-microsoft-com:xml-msdata" d:IsDataSet="true"/>';
    const shop = several(
      inline(holder('<xs:sequence><xs:any namespace="urn:other"/></xs:sequence>')),
      inline(rows, "urn:other"),
    );
    expect(complexType(graphOf({ shop }), "T").content).toMatchObject({
      particle: { term: { particles: SENT.map((term) => ({ term })) } },
    });
  });
});
