import { posix } from "node:path";
import { expect, it } from "vitest";
import { generate, loadSchema } from "../index.js";

const schema = (content) => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${content}</xs:schema>`;
const NOTE = schema('<xs:element name="note" type="xs:string"/>');
const BUNDLER = '{ "compilerOptions": { "moduleResolution": "bundler", "noEmit": true } }';
const COMMONJS = '{ "compilerOptions": { "module": "CommonJS" } }';
const NODE = COMMONJS.replace("CommonJS", "node16");

const host = {
  resolve: (path) => posix.resolve("/app", path),
  read() {
    throw new Error("no such file");
  },
};

it("reads schemas in memory that include each other", async () => {
  const sources = {
    "main.xsd": schema('<xs:include schemaLocation="parts/note.xsd"/>'),
    "parts/note.xsd": new TextEncoder().encode(
      NOTE.replace(">", '><xs:include schemaLocation="../main.xsd"/>'),
    ),
  };
  expect((await loadSchema("main.xsd", { sources }, host)).parseNote("<note>a</note>")).toBe("a");
});

it("takes a URL for a path", async () => {
  const [url, sources] = [new URL("file:///app/a b.xsd"), { "a b.xsd": NOTE }];
  expect((await loadSchema(url, { sources }, host)).parseNote("<note>a</note>")).toBe("a");
  expect((await generate({ schemas: [url], sources }, host)).files).toHaveLength(5);
});

it("says how to give a schema's text", async () => {
  await expect(loadSchema(`\n${NOTE}`, {}, host)).rejects.toThrow(/found XML text.*sources/);
  await expect(loadSchema("a.xsd", { sources: [NOTE] }, host)).rejects.toThrow("option 'sources'");
});

it.each([
  ["none", {}, {}, ".js"],
  ["a bundler's", { "tsconfig.json": BUNDLER }, {}, ""],
  ["for CommonJS", { "tsconfig.json": COMMONJS, "package.json": "{}" }, {}, ""],
  ["for Node, in a CommonJS package", { "tsconfig.json": NODE, "package.json": "{}" }, {}, ""],
  [
    "for Node, among modules",
    { "tsconfig.json": NODE, "package.json": "{}", "src/package.json": '{ "type": "module" }' },
    {},
    ".js",
  ],
  ["for Node, in no package", { "tsconfig.json": NODE }, {}, ".js"],
  ["for modules", { "tsconfig.json": NODE.replace("node16", "esnext"), "package.json": "{}" }, {}, ".js"],
  ["overruled", { "tsconfig.json": BUNDLER }, { importExtension: "js" }, ".js"],
  ["beside JavaScript output", { "tsconfig.json": BUNDLER }, { target: "js" }, ".js"],
  ["one that emits", { "tsconfig.json": BUNDLER.replace("true", "false") }, {}, ".js"],
  ["hidden by a nearer one", { "tsconfig.json": BUNDLER, "src/tsconfig.json": "{}" }, {}, ".js"],
  ["malformed", { "tsconfig.json": BUNDLER, "src/tsconfig.json": "{" }, {}, ".js"],
  ["its own base", { "tsconfig.json": '{ "extends": "./tsconfig" }' }, {}, ".js"],
  [
    "extended, with comments",
    {
      "src/tsconfig.json":
        '// "a\n{ "extends": ["../base", "@x/next",], /* b */ "include": ["**/*.ts", "a/*"], }',
      "base.json": '{ "compilerOptions": { "noEmit": true, "moduleResolution": "node16" } }',
      "node_modules/@x/next/tsconfig.json": '{ "compilerOptions": { "moduleResolution": "Bundler" } }',
    },
    {},
    "",
  ],
])("chooses the import extension where the tsconfig is %s", async (_, configs, options, extension) => {
  const sources = { "note.xsd": NOTE, ...configs };
  const { files } = await generate(
    { schemas: ["note.xsd"], outputDir: "src/gen", sources, ...options },
    host,
  );
  expect(files.find(({ path }) => /index\.[jt]s$/.test(path)).text).toContain(
    `"./namespaces/unqualified${extension}"`,
  );
});

it("prints no bigint literal, which the target ES2017 lacks", async () => {
  const attribute = '<xs:attribute name="n" type="xs:integer" default="-5"/>';
  const sources = { "a.xsd": schema(`<xs:complexType name="T">${attribute}</xs:complexType>`) };
  const { files } = await generate({ schemas: ["a.xsd"], sources }, host);
  expect(files.find(({ path }) => path === "a.ts").text).toContain('integerAsBigint.parse("-5")');
  expect(files.filter(({ text }) => /\dn\b/.test(text))).toEqual([]);
});
