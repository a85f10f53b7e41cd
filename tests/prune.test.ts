import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { loadSchema } from "xsdbind";
import { createDocument, toJson } from "xsdbind/runtime";
import { bind, generateFolder, repositoryRoot, schema } from "./testing/bind.js";
import { faultsOf } from "./testing/documents.js";
import { typeCheck } from "./testing/type-check.js";

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const extension = (name, base, content = "", mixed = false) =>
  `<xs:complexType name="${name}" mixed="${mixed}"><xs:complexContent><xs:extension base="${base}">${content}</xs:extension></xs:complexContent></xs:complexType>`;

const SCHEMAS = {
  "yard.xsd": schema(`
    <xs:include schemaLocation="vehicles.xsd"/>
    <xs:import namespace="urn:far" schemaLocation="far.xsd"/>
    <xs:element name="yard"><xs:complexType><xs:sequence>
      <xs:element ref="car" maxOccurs="unbounded"/>
      <xs:element name="sign" type="Sign" minOccurs="0"/>
      <xs:element name="lax" minOccurs="0"><xs:complexType><xs:sequence><xs:any processContents="lax"/></xs:sequence></xs:complexType></xs:element>
      <xs:element name="strict" minOccurs="0"><xs:complexType><xs:sequence><xs:any/></xs:sequence></xs:complexType></xs:element>
    </xs:sequence></xs:complexType></xs:element>
    <xs:element name="count" type="xs:int"/>
    <xs:complexType name="Text" mixed="true"><xs:sequence><xs:element name="b" type="xs:int" minOccurs="0"/></xs:sequence></xs:complexType>
    ${extension("Sign", "Text", "", true)}
    ${extension("Letter", "Text", '<xs:sequence><xs:element name="by" type="Boat"/></xs:sequence>', true)}`),
  "vehicles.xsd": schema(`
    <xs:complexType name="Vehicle"><xs:attribute name="tags" type="Tags"/></xs:complexType>
    ${extension("Car", "Vehicle") + extension("Van", "Car") + extension("Taxi", "Car") + extension("Boat", "Vehicle")}
    <xs:simpleType name="Tags"><xs:list itemType="Tag"/></xs:simpleType>
    <xs:simpleType name="Tag"><xs:restriction base="xs:token"><xs:enumeration value="new"/></xs:restriction></xs:simpleType>
    <xs:simpleType name="Digit"><xs:restriction base="xs:int"><xs:maxInclusive value="9"/></xs:restriction></xs:simpleType>
    <xs:simpleType name="Knots"><xs:restriction base="xs:double"/></xs:simpleType>
    <xs:element name="vehicle" type="Vehicle"/>
    <xs:element name="car" type="Car" substitutionGroup="vehicle"/>
    <xs:element name="taxi" type="Taxi" substitutionGroup="car"/>
    <xs:element name="boat" type="Boat" substitutionGroup="vehicle"/>`),
  "far.xsd": schema(
    `<xs:import schemaLocation="vehicles.xsd"/>${extension("Van", "Vehicle")}`,
    'targetNamespace="urn:far"',
  ),
};
const PRUNED = { prune: true, rootElement: ["yard"] };
const YARD = `<yard ${XSI}><car xsi:type="Van" tags="new"/><taxi/><sign>a<b xsi:type="Digit">1</b></sign></yard>`;

describe("--prune", () => {
  let pruned, whole;
  beforeAll(async () => {
    [pruned, whole] = [await bind(SCHEMAS, PRUNED), await bind(SCHEMAS)];
  });

  it("keeps bases, subtypes and substitutes, but no siblings or heads", () => {
    const names = (ending) =>
      Object.keys(pruned)
        .filter((name) => name.endsWith(ending))
        .map((name) => name.slice(0, -ending.length))
        .toSorted();
    expect(names("Schema").join(" ")).toBe("Car Digit Lax Sign Strict Tag Tags Taxi Text Van Vehicle Yard");
    expect(names("Element")).toEqual(["yard"]);
  });

  it("reads, writes and stores as the whole binding does", () => {
    const [few, all] = [pruned.parseYard(YARD), whole.parseYard(YARD)];
    expect(pruned.serializeYard(few)).toBe(whole.serializeYard(all));
    const stored = toJson(pruned.yardElement, few);
    expect(stored).toEqual(toJson(whole.yardElement, all));
    expect(stored.car[0].value.$type).toBe("unqualified:Van");
  });

  it("lets wildcards know only what was kept", async () => {
    const holding = (wildcard, content) => `<yard><car/><${wildcard}>${content}</${wildcard}></yard>`;
    const badCount = holding("lax", "<count>x</count>");
    expect(pruned.parseYard(badCount).lax.any.name).toBe("count");
    expect(faultsOf(() => pruned.parseYard(holding("lax", '<taxi tags="old"/>')))).toHaveLength(1);
    expect(faultsOf(() => pruned.parseYard(holding("strict", "<count>1</count>")))).toHaveLength(1);
    const wider = await bind(SCHEMAS, { prune: true, rootElement: ["yard", "count"] });
    expect(faultsOf(() => wider.parseYard(badCount))).toEqual(faultsOf(() => whole.parseYard(badCount)));
  });

  it("joins the schemas of a namespace, and has no module for one that is not reached", async () => {
    const files = readdirSync(await generateFolder(SCHEMAS, PRUNED), { recursive: true });
    expect(files.filter((file) => file.endsWith(".ts")).toSorted()).toEqual([
      "index.ts",
      join("namespaces", "unqualified.ts"),
      "schema-set.binding.ts",
      "yard.binding.ts",
      "yard.ts",
    ]);
  });

  it("gives code that type-checks", async () => {
    const use =
      'import { serializeYard } from "./index.js"; serializeYard({ car: [{ kind: "taxi", value: {} }] });';
    expect(await typeCheck(SCHEMAS, { use }, PRUNED)).toEqual({ use: [] });
  });

  it("prunes skeletons", async () => {
    const folder = await generateFolder(SCHEMAS, { ...PRUNED, command: "parser", target: "js" });
    const skeletons = await import(/* @vite-ignore */ join(folder, "index-pskel.js"));
    expect(skeletons.VanPskel).toBeDefined();
    expect(skeletons.BoatPskel).toBeUndefined();
    const document = createDocument(
      skeletons.yardElement,
      Object.assign(new skeletons.YardPskel(), { post: () => "done" }),
    );
    document.write(YARD);
    expect(document.end()).toBe("done");
  });

  it("refuses to leave nothing", async () => {
    await expect(bind(SCHEMAS, { prune: true, rootElement: ["yrad"] })).rejects.toThrow(
      /no element is a root/,
    );
  });
});

const base = join(repositoryRoot, "test-schemas");
const cases = readdirSync(base).filter((name) => existsSync(join(base, name, "case.json")));

it.each(cases)("pruned to the root of its first sample, %s writes the same", async (name) => {
  const { roots, samples } = JSON.parse(readFileSync(join(base, name, "case.json"), "utf8"));
  const paths = roots.map((root) => join(base, name, root));
  const sample = readFileSync(join(base, name, samples[0]));
  const whole = await loadSchema(paths);
  const value = whole.parseAnyRoot(sample);
  const pruned = await loadSchema(paths, { prune: true, rootElement: [value.kind] });
  expect(pruned.serializeAnyRoot(pruned.parseAnyRoot(sample))).toBe(whole.serializeAnyRoot(value));
});
