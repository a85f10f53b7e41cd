import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { generate } from "xsdbind";
import { generateFolder, schema } from "./testing/bind.js";

const type = (name, base = "") =>
  base
    ? `<xs:complexType name="${name}"><xs:complexContent><xs:extension base="${base}"/></xs:complexContent></xs:complexType>`
    : `<xs:complexType name="${name}"><xs:attribute name="n" type="xs:double"/></xs:complexType>`;

const cyclic = {
  "a.xsd": schema(
    `<xs:include schemaLocation="v1/b.xsd"/>${type("top")}${type("low", "middle")}
     <xs:complexType name="holder"><xs:sequence><xs:element name="low" type="low"/></xs:sequence></xs:complexType>
     <xs:element name="root" type="holder"/>`,
  ),
  "v1/b.xsd": schema(`<xs:include schemaLocation="../a.xsd"/>${type("middle", "top")}`),
};
const common = ["index.ts", "namespaces/unqualified.ts", "schema-set.binding.ts"];

const load = (folder, path) => import(/* @vite-ignore */ join(folder, path));
/** The order of evaluation in a cycle is Node's to decide, not that of the test runner. */
const runInNode = (cwd, script) =>
  execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd, encoding: "utf8" });

async function compile(sources, options) {
  const folder = await generateFolder(sources);
  const result = await generate({ schemas: [join(folder, Object.keys(sources)[0])], ...options });
  const texts = Object.fromEntries(result.files.map(({ path, text }) => [path, text]));
  const paths = result.files.map(({ path }) => path).filter((path) => !common.includes(path));
  return { ...result, texts, paths: paths.toSorted(), ids: result.diagnostics.map(({ id }) => id) };
}

describe("a file per type", () => {
  it("imports base classes directly and mere types from the group", async () => {
    const { paths, texts } = await compile(cyclic, { filePerType: true });
    expect(paths.join(" ")).toBe("Holder.ts Low.ts Middle.ts Top.ts a.binding.ts a.ts b.binding.ts b.ts");
    expect(texts["b.ts"]).toContain('export * from "./Middle.js";');
    expect(texts["Low.ts"]).toContain('import { Middle, type MiddleInit } from "./Middle.js";');
    expect(texts["Holder.ts"]).toMatch(/import type \{ Low, .* from "\.\/namespaces\/unqualified\.js";/);
  });

  it.each(["Low.js", "Middle.js", "b.js", "b.binding.js", "Holder.binding.js"])(
    "can start at %s",
    async (first) => {
      const folder = await generateFolder(cyclic, { filePerType: true, fatTypeFile: true, target: "js" });
      await load(folder, first);
      const { parseRoot, Top } = await load(folder, "index.js");
      expect(parseRoot('<root><low n="2"/></root>').low).toBeInstanceOf(Top);
    },
  );

  it("moves global elements beside their type on request", async () => {
    const { texts } = await compile(cyclic, { filePerType: true, fatTypeFile: true });
    expect(texts["Holder.binding.ts"]).toContain("export function parseRoot(");
    expect(texts["a.binding.ts"]).toContain('export * from "./Holder.binding.js";');
  });

  it("keeps names apart on a disk that ignores case", async () => {
    const sources = {
      "a.xsd": schema(["A", "Index", "Con", "Url", "URl"].map((name) => type(name)).join("")),
    };
    const { paths } = await compile(sources, { filePerType: true, typeFileRegex: ["/ (.+)/$1/"] });
    expect(paths.join(" ")).toBe("A2.ts Con_.ts Index2.ts URl.ts Url2.ts a.binding.ts a.ts");
  });

  it("spells a folder in one way, and traces the regex", async () => {
    const sources = { "a.xsd": schema(type("geo.x") + type("GEO.y")) };
    const options = { filePerType: true, typeFileRegex: ["% (.+)\\.(.+)%$1/$2%"], typeFileRegexTrace: true };
    const { paths, trace } = await compile(sources, options);
    expect(paths).toEqual(["a.binding.ts", "a.ts", "geo/x.ts", "geo/y.ts"]);
    expect(trace.slice(0, 2)).toEqual(["type: ' geo.x'", "try: ' (.+)\\.(.+)' : 'geo/x' : +"]);
  });

  it("keeps a path from the schema inside the output folder", async () => {
    const sources = { "a.xsd": schema(type("t"), 'targetNamespace="../../up"') };
    const { paths, ids } = await compile(sources, {
      filePerType: true,
      typeFileRegex: ["%(.+) (.+)%$1/$2%"],
    });
    expect(paths).toContain("up/t.ts");
    expect(ids).toEqual(["path-outside-output"]);
  });
});

describe("the names of schema modules", () => {
  it("follow --schema-file-regex, as do the imports", async () => {
    const { texts } = await compile(cyclic, { schemaFileRegex: ["%.*/v1/(.+)%lib/$1%"] });
    expect(texts["a.ts"]).toContain('from "./lib/b.js"');
    expect(texts["lib/b.ts"]).toContain('from "../a.part1.js"');
  });

  it.each([
    [{ hxxSuffix: ".gen.ts" }, "a.gen", []],
    [{ hxxSuffix: "-gen.hpp" }, "a-gen", ["cxx-extension"]],
    [{ hxxRegex: ["/(.+)\\.xsd/my-$1.ts/"], hxxSuffix: ".gen.ts" }, "my-a", []],
    [{ hxxRegex: ["/other/x/"] }, "a", ["unmatched-hxx-regex"]],
    [{ schemaFileRegex: ["%.+%/tmp/../x%"] }, "tmp/x", ["path-outside-output"]],
    [{ schemaFileRegex: ["%.+%Namespaces/unqualified%"] }, "Namespaces_/unqualified", []],
    [{ schemaFileRegex: ["%.+%schema-set.binding%"] }, "schema-set_binding", []],
  ])("follow %j", async (options, name, warnings) => {
    const { paths, ids } = await compile({ "a.xsd": schema(type("t")) }, options);
    expect(paths).toEqual([`${name}.binding.ts`, `${name}.ts`]);
    expect(ids).toEqual(warnings);
  });
});

it("prefixes and rewrites specifiers, and traces each once", async () => {
  const options = {
    includePrefix: "#model",
    includeRegex: ["%#model/b\\.js%<other/b.js>%"],
    includeRegexTrace: true,
  };
  const { texts, trace } = await compile(cyclic, options);
  expect(texts["a.ts"]).toContain('from "other/b.js"');
  expect(texts["namespaces/unqualified.ts"]).toContain('from "#model/a.js"');
  expect(trace.filter((line) => line === "include: '#model/b.js'")).toHaveLength(1);
});

describe("the module of built-in types", () => {
  it("is written alone, for an input that does not exist", async () => {
    const { files } = await generate({ schemas: ["absent/xml-schema.xsd"], generateXmlSchema: true });
    expect(files.map(({ path }) => path)).toEqual(["xml-schema.ts"]);
    expect(files[0].text).toContain("xsDouble,");
  });

  it("needs to be told which of several inputs names it", async () => {
    const { diagnostics } = await generate({ schemas: ["a.xsd", "b.xsd"], generateXmlSchema: true });
    expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining("found 2 inputs")]);
  });

  it("supplies a separately compiled schema with its custom types", async () => {
    const options = { target: "js", customType: ["double=string"] } as const;
    const folder = await generateFolder(cyclic, { ...options, externXmlSchema: "xs.xsd" });
    expect(readdirSync(folder)).not.toContain("xs.js");
    expect(readFileSync(join(folder, "a.binding.js"), "utf8")).toContain(
      'import { xsDouble } from "./xs.js";',
    );
    const { files } = await generate({
      ...options,
      schemas: ["xs.xsd"],
      generateXmlSchema: true,
      outputDir: folder,
    });
    for (const { path, text } of files) writeFileSync(path, text);
    const { parseRoot } = await load(folder, "index.js");
    expect(parseRoot('<root><low n="2.50"/></root>').low.n).toBe("2.50");
  });
});

it.each([false, true])(
  "evaluates what extends a custom class after it (file per type: %s)",
  async (filePerType) => {
    const custom = `import { MiddleBase } from "./index.js";\nexport class Middle extends MiddleBase { isMine = true; }`;
    const options = { filePerType, customType: ["middle=/MiddleBase"], customModule: ["./mine.js"] };
    const folder = await generateFolder({ ...cyclic, "mine.js": custom }, { ...options, target: "js" });
    const script = `const { parseRoot } = await import("./index.js");
    console.log(parseRoot("<root><low/></root>").low.isMine, "Low" in await import("./a.js"), "Low" in await import("./a.derived.js"));`;
    expect(runInNode(folder, script)).toBe("true false true\n");
  },
);
