import { describe, expect, it } from "vitest";
import { bind, schema } from "./testing/bind.js";
import { isNil, valuesOf } from "xsdbind/runtime";
import {
  attribute,
  compact,
  derived,
  element,
  faultsOf,
  MANY,
  OPTIONAL,
  rootOf,
  sequence,
  XSI,
} from "./testing/documents.js";

const m = await bind(
  schema(`
  <xs:complexType name="Shape">${sequence(element("label", "xs:string", OPTIONAL))}</xs:complexType>
  ${derived("Circle", "extension", "Shape", sequence(element("radius", "xs:int")))}
  <xs:complexType name="Size"><xs:simpleContent><xs:extension base="xs:int">
    ${attribute("unit", "xs:string", 'default="m"')}</xs:extension></xs:simpleContent></xs:complexType>
  ${rootOf("card", sequence(element("first-name", "xs:string"), element("age", "xs:int", OPTIONAL), element("tag", "xs:string", MANY), element("size", "Size", OPTIONAL)) + attribute("id", "xs:int"))}
  ${rootOf("drawing", sequence(element("shape", "Shape", MANY)))}
  ${rootOf("pay", `<xs:choice>${element("cash", "xs:int")}${element("iban", "xs:string")}</xs:choice>`)}
  ${rootOf("tone", `<xs:choice>${sequence(element("grace", "xs:int"), element("pitch", "xs:int"))}${element("pitch", "xs:int")}</xs:choice>`)}
  ${rootOf("leg", sequence(element("stop", "xs:string"), element("via", "xs:string"), element("stop", "xs:string")))}
  <xs:group name="steps"><xs:choice>${element("up", "xs:int")}${element("say", "xs:string")}</xs:choice></xs:group>
  ${rootOf("walk", sequence(`<xs:group ref="steps" ${MANY}/>`, `<xs:choice ${MANY}>${element("x", "xs:int")}${element("y", "xs:int")}</xs:choice>`))}
  ${rootOf("para", sequence(element("b", "xs:string", MANY)), 'mixed="true"')}
  ${element("figure", "Shape", 'abstract="true"')}${element("disc", "Circle", 'substitutionGroup="figure"')}${element("blob", "Shape", 'substitutionGroup="figure"')}
  ${rootOf("sheet", sequence(`<xs:element ref="figure" ${MANY}/>`))}
  ${rootOf("bag", `<xs:all>${element("a", "xs:int", OPTIONAL)}${element("b", "xs:int")}${element("c", "xs:int", OPTIONAL)}</xs:all>`)}
  ${rootOf("gaps", sequence(element("text", "xs:string", `nillable="true" ${MANY}`), element("size", "Size", `nillable="true" ${OPTIONAL}`)))}
`),
);

describe("a complex type", () => {
  it("has a field for each element and attribute, and `value` for simple content", () => {
    const card = m.parseCard('<card id="7"><first-name>Ada</first-name><size unit="cm">3</size></card>');
    expect(card).toBeInstanceOf(m.Card);
    expect(card).toEqual({
      id: 7,
      firstName: "Ada",
      age: undefined,
      tag: [],
      size: { value: 3, unit: "cm" },
    });
    Object.assign(card, { id: undefined, age: 36, size: undefined }).tag.push("x", "");
    expect(m.serializeCard(card, compact)).toBe(
      "<card><first-name>Ada</first-name><age>36</age><tag>x</tag><tag/></card>",
    );
  });

  it("can be read as one of any roots", () => {
    expect(m.parseAnyRoot("<pay><cash>1</cash></pay>")).toEqual({ kind: "pay", value: { cash: 1 } });
    expect(m.serializeAnyRoot({ kind: "blob", value: {} }, compact)).toBe("<blob/>");
    expect(faultsOf(() => m.parseCard("<pay/>"))).toEqual(["unexpected-root /pay"]);
  });
});

describe("xsi:type", () => {
  const xml = `<drawing ${XSI}><shape xsi:type="Circle"><radius>2</radius></shape></drawing>`;

  it("gives an instance of the subclass", () => {
    const [circle] = m.parseDrawing(xml).shape;
    expect(circle).toStrictEqual(new m.Circle({ radius: 2 }));
    expect(circle).toBeInstanceOf(m.Shape);
  });

  it("is written from the class, a user's subclass of it, or $type", () => {
    class Wheel extends m.Circle {}
    for (const shape of [
      new m.Circle({ radius: 2 }),
      new Wheel({ radius: 2 }),
      { $type: "Circle", radius: 2 },
    ])
      expect(m.serializeDrawing({ shape: [shape] }, compact)).toBe(xml);
  });

  it("is refused if neither the keys nor $type name a subtype", () => {
    expect(faultsOf(() => m.serializeDrawing({ shape: [{ radios: 2 }] }))).toEqual([
      "unknown-key /drawing/shape[1]",
    ]);
    expect(faultsOf(() => m.serializeDrawing({ shape: [{ $type: "Size" }] }))).toEqual([
      "unknown-type /drawing/shape[1]",
    ]);
  });

  it("is not ignored where $type contradicts the class", () => {
    const shape = Object.assign(new m.Shape({}), { $type: "Square" });
    expect(faultsOf(() => m.serializeDrawing({ shape: [shape] }))).toEqual([
      "unknown-type /drawing/shape[1]",
    ]);
  });
});

describe("a choice", () => {
  it("has optional fields, of which just one must be set", () => {
    const pay = m.parsePay("<pay><cash>1</cash></pay>");
    pay.iban = "X";
    expect(faultsOf(() => m.serializePay(pay))).toEqual(["misplaced-element /pay/iban"]);
    pay.cash = undefined;
    expect(m.serializePay(pay, compact)).toBe("<pay><iban>X</iban></pay>");
    expect(faultsOf(() => m.serializePay({}))).toEqual(["missing-element /pay"]);
  });
});

describe("one name at several places", () => {
  it("has one field where they exclude each other", () => {
    const tone = m.parseTone("<tone><pitch>1</pitch></tone>");
    tone.grace = 2;
    expect(m.serializeTone(tone, compact)).toBe("<tone><grace>2</grace><pitch>1</pitch></tone>");
  });

  it("has numbered fields where they occur together", () => {
    expect(m.parseLeg("<leg><stop>a</stop><via>b</via><stop>c</stop></leg>")).toEqual({
      stop: "a",
      via: "b",
      stop2: "c",
    });
  });
});

describe("{ kind, value }", () => {
  it("fills one array for each repeated group, in document order", () => {
    const walk = m.parseWalk("<walk><up>1</up><say>hi</say><up>2</up><y>3</y></walk>");
    expect(valuesOf(walk.steps, "up")).toEqual([1, 2]);
    expect(walk.content).toEqual([{ kind: "y", value: 3 }]);
    walk.steps.shift();
    walk.content.push({ kind: "x", value: 4 });
    expect(m.serializeWalk(walk, compact)).toBe("<walk><say>hi</say><up>2</up><y>3</y><x>4</x></walk>");
  });

  it("holds the text of mixed content, which is never indented", () => {
    const para = m.parsePara("<para>a<![CDATA[<]]>&amp;<b>x</b> </para>");
    expect(para.content).toEqual([
      { kind: "#text", value: "a<&" },
      { kind: "b", value: "x" },
      { kind: "#text", value: " " },
    ]);
    para.content = [para.content[1], { kind: "b", value: "y" }];
    expect(m.serializePara(para, { declaration: false })).toBe("<para><b>x</b><b>y</b></para>\n");
  });

  it("tells the members of a substitution group apart", () => {
    const sheet = m.parseSheet("<sheet><disc><radius>1</radius></disc><blob/></sheet>");
    expect(valuesOf(sheet.figure, "disc")).toStrictEqual([new m.Circle({ radius: 1 })]);
    sheet.figure.reverse();
    expect(m.serializeSheet(sheet, compact)).toBe("<sheet><blob/><disc><radius>1</radius></disc></sheet>");
    expect(faultsOf(() => m.parseSheet("<sheet><figure/></sheet>"))).toEqual([
      "abstract-element /sheet/figure[1]",
    ]);
  });
});

describe("xs:all", () => {
  it("keeps the order read through changes, and puts new members last", () => {
    const bag = m.parseBag("<bag><c>3</c><b>2</b></bag>");
    Object.assign(bag, { a: 1, b: 5 });
    expect(m.serializeBag(bag, compact)).toBe("<bag><c>3</c><b>5</b><a>1</a></bag>");
    bag.c = undefined;
    expect(m.serializeBag(bag, compact)).toBe("<bag><b>5</b><a>1</a></bag>");
  });

  it("writes a fresh value in the schema's order", () => {
    expect(m.serializeBag({ b: 2, a: 1 }, compact)).toBe("<bag><a>1</a><b>2</b></bag>");
  });
});

describe("a nillable element", () => {
  it("is null when nil, which is neither absent nor empty", () => {
    const xml = `<gaps ${XSI}><text xsi:nil="true"/><text/></gaps>`;
    const gaps = m.parseGaps(xml);
    expect(gaps).toEqual({ text: [null, ""], size: undefined });
    expect([...gaps.text, gaps.size].map(isNil)).toEqual([true, false, false]);
    expect(m.serializeGaps({ text: [null, ""] }, compact)).toBe(xml);
  });

  it("holds its attributes when nil", () => {
    const gaps = m.parseGaps(`<gaps ${XSI}><size xsi:nil="true"/></gaps>`);
    expect(gaps.size).toEqual({ $nil: true, unit: "m" });
    expect(isNil(gaps.size)).toBe(true);
    expect(m.serializeGaps(gaps, compact)).toBe(`<gaps ${XSI}><size xsi:nil="true"/></gaps>`);
    gaps.size.unit = "cm";
    expect(m.serializeGaps(gaps, compact)).toBe(`<gaps ${XSI}><size xsi:nil="true" unit="cm"/></gaps>`);
  });

  it("has no content when nil", () => {
    expect(faultsOf(() => m.parseGaps(`<gaps ${XSI}><text xsi:nil="1">x</text></gaps>`))).toEqual([
      "nil-with-content /gaps/text[1]",
    ]);
    expect(faultsOf(() => m.serializeGaps({ size: { $nil: true, value: 1 } }))).toEqual([
      "nil-with-content /gaps/size",
    ]);
  });
});
