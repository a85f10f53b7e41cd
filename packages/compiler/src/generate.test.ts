import { posix } from "node:path";
import { expect, it } from "vitest";
import { generate } from "./index.js";

const schema = (content, attributes = "") =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>${content}</xs:schema>`;

const files = {
  "/in/note.xsd": schema('<xs:element name="note" type="xs:string"/>'),
  "/in/other.xsd": schema('<xs:element name="other" type="xs:int"/>', 'targetNamespace="urn:other"'),
  "/in/deep/main.xsd": schema('<xs:include schemaLocation="moved.xsd"/><xs:import namespace="urn:other"/>'),
  "/in/same-id.xsd": schema('<xs:element name="a" id="x"/><xs:element name="b" id="x"/>'),
  "/in/ambiguous.xsd": schema(`<xs:complexType name="T"><xs:sequence>
    <xs:element name="a" type="xs:int" minOccurs="0"/><xs:element name="a" type="xs:int"/>
  </xs:sequence></xs:complexType>`),
};

const host = {
  resolve: (path) => posix.resolve("/in", path),
  read(path) {
    if (files[path] === undefined) throw new Error("not in memory");
    return new TextEncoder().encode(files[path]);
  },
};

const modules = ["index", "namespaces/unqualified", "note.binding", "note", "schema-set.binding"];
const pathsOf = (result) => result.files.map(({ path }) => path).toSorted();

it("reads through the host and returns two modules a schema, and those of the whole set", async () => {
  const result = await generate({ schemas: ["note.xsd"], target: undefined }, host);
  expect(result.diagnostics).toEqual([]);
  expect(pathsOf(result)).toEqual(modules.map((name) => `${name}.ts`));
});

it("applies the output options", async () => {
  const result = await generate(
    { schemas: ["note.xsd"], outputDir: "out/", target: "js", importExtension: "none" },
    host,
  );
  expect(pathsOf(result)).toEqual(modules.flatMap((name) => [`out/${name}.d.ts`, `out/${name}.js`]));
  expect(result.files.find(({ path }) => path === "out/note.binding.js").text).not.toMatch(
    /from "\.[^"]*\.js"/,
  );
  expect(result.files.find(({ path }) => path === "out/index.js").text).toContain(
    '"./namespaces/unqualified"',
  );
});

it("finds mapped locations and namespaces from where the caller stands", async () => {
  const options = {
    locationMap: { "moved.xsd": "note.xsd" },
    namespaceLocation: { "urn:other": "other.xsd" },
  };
  const result = await generate({ schemas: ["deep/main.xsd"], ...options }, host);
  expect(result.diagnostics).toEqual([]);
  const text = result.files.map((file) => file.text).join("");
  expect(text).toContain("noteElement");
  expect(text).toContain("otherElement");
});

it("binds an ambiguous content model", async () => {
  expect(pathsOf(await generate({ schemas: ["ambiguous.xsd"] }, host))).toContain("ambiguous.ts");
});

it("binds a harmless fault with a warning, unless the schema must be strict", async () => {
  const lenient = await generate({ schemas: ["same-id.xsd"] }, host);
  expect(lenient.diagnostics).toMatchObject([{ severity: "warning", location: { file: "/in/same-id.xsd" } }]);
  expect(pathsOf(lenient)).toContain("same-id.ts");
  const strict = await generate({ schemas: ["same-id.xsd"], strictSchema: true }, host);
  expect(strict).toMatchObject({ files: [], diagnostics: [{ severity: "error" }] });
});

it.each([
  [{ outputdir: "x" }, "unknown option 'outputdir'"],
  [{ target: "c" }, `invalid value for option 'target': expected "ts" or "js"`],
  [{ locationMap: new Map() }, "invalid value for option 'locationMap'"],
  [{ schemas: [] }, "invalid value for option 'schemas'"],
  [{ target: "js", importExtension: "ts" }, "the import extension 'ts' needs the target 'ts'"],
])("refuses the options %o", async (options, message) => {
  expect(await generate({ schemas: ["note.xsd"], ...options }, host)).toMatchObject({
    files: [],
    diagnostics: [{ severity: "error", message: expect.stringContaining(message) }],
  });
});
