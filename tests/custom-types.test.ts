import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generate } from "xsdbind";
import { bind, generateFolder, repositoryRoot, schema } from "./testing/bind.js";
import { compact, faultsOf, issuesOf, XSI } from "./testing/documents.js";
import { typeCheck } from "./testing/type-check.js";

const record = schema(`
  <xs:simpleType name="Amount"><xs:restriction base="xs:decimal"><xs:maxInclusive value="100"/></xs:restriction></xs:simpleType>
  <xs:simpleType name="Amounts"><xs:list itemType="Amount"/></xs:simpleType>
  <xs:simpleType name="Rate"><xs:restriction base="xs:decimal"><xs:enumeration value="7.5"/></xs:restriction></xs:simpleType>
  <xs:element name="r"><xs:complexType>
    <xs:attribute name="amount" type="Amount" default="1.50"/>
    <xs:attribute name="amounts" type="Amounts"/>
    <xs:attribute name="rate" type="Rate"/>
    <xs:attribute name="serial" type="xs:unsignedLong"/>
    <xs:attribute name="at" type="xs:dateTime"/>
    <xs:attribute name="on" type="xs:date"/>
    <xs:attribute name="code"><xs:simpleType><xs:restriction base="xs:token"><xs:length value="2"/></xs:restriction></xs:simpleType></xs:attribute>
  </xs:complexType></xs:element>`);

async function bindWith(schemas, modules, options) {
  const customModule = Object.keys(modules).map((name) => name.replace(/^/, "./"));
  const folder = await generateFolder(schemas, { ...options, customModule, target: "js" });
  for (const [name, text] of Object.entries(modules)) writeFileSync(`${folder}/${name.split("=")[0]}`, text);
  return import(/* @vite-ignore */ `${folder}/index.js`);
}

const standard = { customType: ["decimal=number", "integer=number", "dateTime=Date", "date=string"] };

test("the standard replacements reach derived types, lists and defaults", async () => {
  const { parseR, serializeR, R } = await bind(record, standard);
  const r = parseR('<r amounts="1 2.50" serial="12" at="2024-05-17T09:30:00+02:00" on="2024-05-17Z"/>');
  expect({ ...r }).toEqual({
    amount: 1.5,
    amounts: [1, 2.5],
    serial: 12,
    at: new Date("2024-05-17T07:30:00Z"),
    on: "2024-05-17Z",
  });
  expect(serializeR(new R({ amount: 1e-7, at: r.at }), compact)).toBe(
    '<r amount="0.0000001" at="2024-05-17T07:30:00Z"/>',
  );
  expect(faultsOf(() => serializeR({ amount: 101, on: "17.05.2024" }))).toEqual([
    "range /r/@amount",
    "invalid-value /r/@on",
  ]);
});

test("an integer that a number would round is refused both ways", async () => {
  const { parseR, serializeR } = await bind(record, standard);
  expect(faultsOf(() => parseR('<r serial="9007199254740993"/>'))).toEqual(["invalid-value /r/@serial"]);
  expect(faultsOf(() => serializeR({ serial: 2 ** 53 }))).toEqual(["wrong-type /r/@serial"]);
});

test("replacing decimal leaves the integers alone", async () => {
  const { parseR } = await bind(record, { customType: ["decimal=string"] });
  expect(parseR('<r serial="5" rate="7.50"/>')).toMatchObject({ serial: 5n, rate: "7.50", amount: "1.50" });
});

test("the fields have the replacements' types", async () => {
  const use = `import { R } from "./index.js";
    const r = new R({ amounts: [1], at: new Date() });
    const typed: [number, number[] | undefined, number | undefined, Date | undefined] = [r.amount, r.amounts, r.serial, r.at];`;
  expect(await typeCheck(record, { use }, standard)).toEqual({ use: [] });
});

test("a user's codec reads defaults and anonymous types, and its exception is an issue with a position", async () => {
  const codecs = `export const Cents = { parse(text) { if (text === "13") throw new Error("unlucky"); return { cents: text * 100 }; }, format: ({ cents }) => (cents / 100).toFixed(2) };
    export const Code = { parse: (text) => [...text], format: (letters) => letters.join("") };`;
  const { parseR, serializeR } = await bindWith(
    record,
    { "codecs.js": codecs },
    { customType: ["#Amount=Cents"], customTypeRegex: ["/c(od)e/C$1e/"] },
  );
  const r = parseR('<r code="de"/>');
  expect(r).toMatchObject({ amount: { cents: 150 }, code: ["d", "e"] });
  expect(serializeR(r, compact)).toBe('<r code="de"/>');
  expect(issuesOf(() => parseR('<r\n  amount="13"/>'))).toMatchObject([
    { line: 2, column: 3, message: expect.stringContaining("unlucky") },
  ]);
});

test("custom classes can derive from each other, through generated ones", async () => {
  const extend = (name, base) =>
    `<xs:complexType name="${name}"><xs:complexContent><xs:extension base="${base}"/></xs:complexContent></xs:complexType>`;
  const animals = schema(
    `<xs:complexType name="Animal"/>${extend("Dog", "Animal")}${extend("Puppy", "Dog")}<xs:element name="pet" type="Animal"/>`,
  );
  const modules = {
    "animal.js=Animal":
      'import { AnimalBase } from "./schema.js"; export class Animal extends AnimalBase { mood = "calm"; }',
    "dog.js=MyDog":
      'import { Hound } from "./schema.derived.js"; export class MyDog extends Hound { speak() { return "woof"; } }',
  };
  const bound = await bindWith(animals, modules, { customType: ["Animal", "Dog=MyDog/Hound"] });
  const xml = `<pet ${XSI} xsi:type="Puppy"/>`;
  const pet = bound.parsePet(xml);
  expect([pet.mood, pet.speak(), pet instanceof bound.Dog]).toEqual(["calm", "woof", true]);
  expect(bound.serializePet(pet, compact)).toBe(xml);
});

test("content that a class takes over is validated both ways", async () => {
  const note = schema(
    '<xs:element name="note"><xs:complexType><xs:sequence><xs:element name="line" type="xs:int"/></xs:sequence></xs:complexType></xs:element>',
  );
  const module = `import { NoteBase } from "./schema.js";
    export class Note extends NoteBase { readContent(element) { this.raw = element; } writeContent() { return this.raw; } }`;
  const { parseNote, serializeNote } = await bindWith(note, { "note.js": module }, { customType: ["note"] });
  const parsed = parseNote("<note><line>1</line></note>");
  expect([parsed.line, parsed.raw.text]).toEqual([undefined, "1"]);
  parsed.raw.elements("line")[0].text = "one";
  expect(faultsOf(() => serializeNote(parsed))).toEqual(["invalid-value /note/line"]);
  expect(faultsOf(() => parseNote("<note/>"))).toEqual(["missing-element /note"]);
});

test.each([
  [["Mony=Cash"], "warning", 'did you mean "Money"?'],
  [["Money=Cash"], "error", "--custom-module"],
  [["Money=./cash.js/Cash"], "error", "expected the name of an export"],
])("the request %s is answered with the severity %s", async (customType, severity, words) => {
  const { diagnostics } = await generate({
    schemas: [`${repositoryRoot}test-schemas/orders/orders.xsd`],
    customType,
  });
  expect(diagnostics).toMatchObject([{ severity, message: expect.stringContaining(words) }]);
});

test("with generateDefaultCtor, an object can be completed after it is made", async () => {
  const use = 'import { Line, Order } from "./index.js"; new Order().line.push(new Line({ quantity: 1 }));';
  const checked = await typeCheck(["test-schemas/orders/orders.xsd"], { use }, { generateDefaultCtor: true });
  expect(checked).toEqual({ use: [] });
});
