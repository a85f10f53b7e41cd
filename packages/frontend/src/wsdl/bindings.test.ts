import { describe, expect, it } from "vitest";
import type { ComplexTypeComponent } from "../graph/graph.js";
import { graphOf, load, modelOf } from "../testing/load.js";
import { binding, message, portType, service, SHOP, types, wrapper, wsdl } from "../testing/wsdl.js";

const bindingsOf = (files, options?) =>
  graphOf(typeof files === "string" ? { shop: files } : files, options).service!.bindings;
const operationOf = (content) => bindingsOf(wsdl(content))[0]!.operations[0]!;
const partsOf = ({ body }) => modelOf(body.type as ComplexTypeComponent);
const reportOf = (content, options?) =>
  load({ shop: wsdl(content) }, options).diagnostics.map(
    ({ severity, location, message: text }) => `${location!.line}:${location!.column} ${severity}: ${text}`,
  );

const GET = { name: "get", input: "in" };
const ELEMENTS = types(wrapper("get") + wrapper("token"));

describe("a binding", () => {
  it("has its version, and the address of its first port", () => {
    expect(bindingsOf(SHOP).map(({ name, soapVersion, address }) => [name, soapVersion, address])).toEqual([
      ["Shop", "1.1", "http://shop.invalid/"],
      ["Shop12", "1.2", undefined],
      ["TillBinding", "1.1", undefined],
    ]);
  });

  it("to anything but SOAP gets one notice, with all the others", () => {
    const others = '\n<binding name="Get" type="t:Shop"/><binding name="Post" type="t:Shop"/>';
    expect(reportOf(ELEMENTS + message("in", "p=t:get") + service([GET]) + others, { strict: true })).toEqual(
      ['3:1 warning: bindings to anything but SOAP are left out: "Get", "Post"'],
    );
  });

  it("is one to SOAP if only its operations say so", () => {
    const bound = service([GET]).replace(
      /<soap:binding[^>]*>(<operation[^>]*>)/,
      '$1<soap:operation style="rpc"/>',
    );
    expect(operationOf(message("in") + bound).style).toBe("rpc");
  });

  it("takes the messages of its own file, where two files use the same names", () => {
    const of = (element) => wsdl(types(wrapper(element)) + message("in", `p=t:${element}`) + service([GET]));
    const bindings = bindingsOf({ a: of("first"), b: of("second") }, { roots: ["a", "b"] });
    expect(bindings.map(({ operations }) => operations[0]!.input.body!.name)).toEqual(["first", "second"]);
  });
});

describe("a message", () => {
  it("of rpc is a wrapper in the body's namespace, with unqualified parts, and no global element", () => {
    const set = graphOf({ SHOP });
    const { input, output } = set.service!.bindings[2]!.operations[0]!;
    expect([input.body, output!.body]).toMatchObject([
      { name: "add", namespace: "urn:till" },
      { name: "addResponse", namespace: "urn:till" },
    ]);
    expect(input.body!.type).toMatchObject({
      content: { particle: { term: { particles: [{ term: { name: "a", namespace: "" } }, {}] } } },
    });
    expect(set.elements.map(({ name }) => name)).not.toContain("add");
  });

  it("of several parts in a document describes Body itself", () => {
    const { input, output } = bindingsOf(SHOP)[0]!.operations[2]!;
    expect([input.isUnwrapped, partsOf(input), output!.body]).toEqual([true, "(total,pay)", undefined]);
  });

  it.each(["", 'parts="p"'])("keeps a header part out of its body with <soap:body %s>", (body) => {
    const concrete = '<soap:header message="t:in" part="auth"/>';
    const { input } = operationOf(
      ELEMENTS + message("in", "auth=t:token", "p=t:get") + service([{ ...GET, body, concrete }]),
    );
    expect(input).toMatchObject({
      body: { name: "get" },
      isUnwrapped: false,
      headers: [{ name: "auth", element: { name: "token" } }],
    });
  });

  it("describes Body too if its one element is abstract", () => {
    const head = types(
      '<xs:element name="head" abstract="true"/><xs:element name="one" substitutionGroup="t:head"/>',
    );
    expect(operationOf(head + message("in", "p=t:head") + service([GET])).input.isUnwrapped).toBe(true);
  });

  it("may have nil parts only if it is encoded, and not of a primitive type", () => {
    const nillables = (body) => {
      const parts = message("in", "text:enc:string", "count:xs:int");
      const { type } = operationOf(parts + service([{ ...GET, body }], "rpc")).input.body!;
      return Object(type).content.particle.term.particles.map(({ term }) => term.nillable);
    };
    expect(nillables('use="encoded"')).toEqual([true, false]);
    expect(nillables('use="literal"')).toEqual([false, false]);
  });
});

it("tells overloads apart by the names of their messages", () => {
  const abstract = (name) => `<operation name="get"><input name="${name}" message="t:${name}"/></operation>`;
  const concrete = (name) => `<operation name="get"><input name="${name}"><soap:body/></input></operation>`;
  const [{ operations }] = bindingsOf(
    wsdl(`${message("byId", "id:xs:int") + message("byName", "name:xs:string")}
      <portType name="P">${abstract("byId") + abstract("byName")}</portType>
      <binding name="B" type="t:P"><soap:binding style="rpc"/>${concrete("byName") + concrete("byId")}</binding>`),
  );
  expect(operations.map(({ input }) => partsOf(input))).toEqual(["(name)", "(id)"]);
});

it("takes the action of WS-Addressing from the port type, else from the default pattern", () => {
  const plain = message("in") + service([GET]);
  const action = 'xmlns:a="http://www.w3.org/2007/05/addressing/metadata" a:Action="urn:act"';
  expect(operationOf(plain).addressingAction).toBe("urn:shop:Shop:get");
  expect(operationOf(plain.replace("<input message", `<input ${action} message`)).addressingAction).toBe(
    "urn:act",
  );
});

describe("a fault in a WSDL", () => {
  it.each([
    ['<part name="p" element="t:gte"/>', /element "t:gte" is not defined.*did you mean "get"/],
    ['<part name="p" element="x:get"/>', /the prefix "x" of "x:get" is not declared/],
    ['<part name="p" type="t:get"/>', /type "t:get" is not defined/],
    ['<part name="p"/>', /needs the attribute "element" or "type"/],
    ['<part name="a b" type="xs:int"/>', /"a b" cannot be the name/],
  ])("is reported at its place, and costs only the operation: %s", (part, cause) => {
    const content = `${ELEMENTS}<message name="in">\n  ${part}</message>${message("good")}${service([GET, { name: "ping", input: "good" }])}`;
    const [report, ...others] = reportOf(content);
    expect([report, others]).toEqual([expect.stringMatching(cause), []]);
    expect(report).toMatch(/^3:3 warning: the operation "get" is left out: /);
    expect(load({ shop: wsdl(content) }).schemaSet!.service!.bindings[0]!.operations).toMatchObject([
      { name: "ping" },
    ]);
    expect(reportOf(content, { strict: true })[0]).toMatch(/^3:3 error/);
  });

  it.each([
    [
      message("order") + service([{ name: "get", input: "ordr" }]),
      'message "t:ordr" is not defined in namespace "urn:shop"; did you mean "order"?',
    ],
    [message("in") + portType([GET]) + binding([]), 'the binding "Shop" lacks it'],
    [message("in") + portType([]) + binding([GET]), 'the port type "Shop" has none of that name'],
    [message("in") + message("in") + service([GET]), 'message "in" is already defined in this file'],
    [message("in") + portType([GET]), "port types without a binding are left out"],
    [binding([GET]), 'the binding "Shop" is left out: portType "t:Shop" is not defined'],
  ])("says what is missing (%#)", (content, expected) => {
    expect(reportOf(content)).toEqual([expect.stringContaining(expected)]);
  });

  it.each([
    ["p=o:get", 'the one in namespace "urn:shop" is used'],
    ["p:string", 'the one in namespace "http://www.w3.org/2001/XMLSchema" is used'],
    ["p:xs:struct", "anyType is used"],
  ])("costs nothing if the part %s can mean only one thing", (part, remedy) => {
    const content = ELEMENTS + message("in", part) + service([GET]);
    expect(reportOf(content)).toEqual([expect.stringContaining(remedy)]);
    expect(load({ shop: wsdl(content) }).schemaSet!.service!.bindings[0]!.operations).toHaveLength(1);
  });

  it("points into an inline schema", () => {
    expect(reportOf(types('\n <xs:element name="a" type="t:Nope"/>'))).toEqual([
      expect.stringMatching(/^3:2 error: type "t:Nope" is not defined/),
    ]);
  });
});

it("refuses WSDL 2.0 by its name", () => {
  const { diagnostics } = load({ shop: '<description xmlns="http://www.w3.org/ns/wsdl"/>' });
  expect(diagnostics).toMatchObject([
    { severity: "error", message: expect.stringContaining("this is WSDL 2.0") },
  ]);
});
