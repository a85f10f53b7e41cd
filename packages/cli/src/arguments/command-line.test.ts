import { describe, expect, it } from "vitest";
import { workIn } from "../testing/scratch-folder.js";
import { xsdOptions } from "../testing/xsd-options.js";
import { readCommandLine } from "./command-line.js";

const read = (line) => readCommandLine(line.split(" "));

it("takes options anywhere, in both forms, and the last of a repeated one", () => {
  expect(read("tree --target ts a.xsd --strict-schema true --target=js --xsd-version 1.0")).toEqual({
    kind: "generate",
    command: "tree",
    schemas: ["a.xsd", "true"],
    options: { target: "js", strictSchema: true, xsdVersion: "1.0" },
  });
});

it("keeps words as they are typed", () => {
  expect(read("tree --output-dir --007 1.50 help -- --target 0x10")).toEqual({
    kind: "generate",
    command: "tree",
    schemas: ["1.50", "help", "--target", "0x10"],
    options: { outputDir: "--007" },
  });
});

it("collects pairs and splits each at its last equals sign", () => {
  const { options } = read(
    "tree a --location-map u?v=1=x --location-map __proto__=y --namespace-location =z",
  );
  expect(Object.entries(options.locationMap)).toEqual([
    ["u?v=1", "x"],
    ["__proto__", "y"],
  ]);
  expect(options.namespaceLocation).toEqual({ "": "z" });
});

it.each([
  ["cxx-tree a", { kind: "generate", command: "tree" }],
  ["cxx-parser a --skel-type-suffix S", { command: "parser", options: { skelTypeSuffix: "S" } }],
  ["help cxx-tree", { text: expect.stringMatching(/^Usage: xsdbind tree/) }],
  ["help version", { text: expect.stringMatching(/^Usage: xsdbind COMMAND/) }],
  ["tree a --help", { text: expect.stringMatching(/^Usage: xsdbind tree/) }],
  ["version", { text: expect.stringMatching(/^\d+\.\d+/) }],
  ["completion fish", { text: expect.stringContaining("complete -c xsdbind") }],
])("reads '%s'", (line, request) => {
  expect(read(line)).toMatchObject(request);
});

it.each([
  ["tree a --ouptut-dir=x", "unknown option '--ouptut-dir'; did you mean '--output-dir'?"],
  ["tree a -target js", "unknown option '-target'; did you mean '--target'?"],
  ["tree a --type-map m", "option '--type-map' is for the command 'parser', not 'tree'"],
  ["tree a --location-regex /a/b", "option '--location-regex': malformed regex '/a/b'"],
  ["--target js tree a", "expected a command before '--target'"],
  ["completion csh", "unknown shell 'csh': expected bash, zsh, fish"],
  ["tree { --std x", "'{' is never closed"],
  ["tree a }", "unexpected '}'"],
  ["tree { { a } }", "unexpected '{'"],
  ["tree a { --std x }+", "expected a schema after '}+'"],
  ["tree +{ --std x } a", "expected a schema before '+{'"],
  ["tree { --std }+ a", "missing value for option '--std'"],
  ["tree { --std x } a", "option '--std' is in a group of schemas"],
  ["tree { a }+ b", "expected only options in this group, found 'a'"],
])("refuses '%s'", (line, message) => {
  expect(() => read(line)).toThrow(message);
});

it("expands patterns in order and with their group's options, but never the name of a file", () => {
  workIn({ "b.xsd": "", "a.xsd": "", "[a].xsd": "" });
  const options = { rootElementNone: true };
  expect(read("tree [a].xsd none*.xsd ?.xsd +{ --root-element-none }").schemas).toEqual([
    "[a].xsd",
    "none*.xsd",
    { path: "a.xsd", options },
    { path: "b.xsd", options },
  ]);
});

describe("argument groups", () => {
  const own = (path, ...typeRegex) => ({ path, options: { typeRegex } });

  it.each([
    ["{ --type-regex /a/b/ }+ x y", [own("x", "/a/b/"), "y"]],
    ["x y +{ --type-regex /a/b/ }", ["x", own("y", "/a/b/")]],
    ["{ --type-regex /a/b/ }+ { x y } z", [own("x", "/a/b/"), own("y", "/a/b/"), "z"]],
    ["{ --type-regex /a/b/ }+ { x } +{ --type-regex /c/d/ }", [own("x", "/a/b/", "/c/d/")]],
    ["{ --guard-prefix \\} }+ \\{", [{ path: "{", options: { guardPrefix: "}" } }]],
  ])("reads '%s'", (line, schemas) => {
    expect(read(`tree ${line}`)).toEqual({ kind: "generate", command: "tree", options: {}, schemas });
  });
});

describe("options files", () => {
  it("splices in a file and those that it names, relative to itself", () => {
    workIn({
      "sub/a": `# note\n\n  --output-dir  my out \n--target=js\n--options-file b\n"-odd.xsd"\n`,
      "sub/b": `--target ts\n{\n--guard-prefix '#include "x.h"'\n}+\nx.xsd`,
    });
    expect(read("tree --output-dir early --options-file sub/a z.xsd")).toMatchObject({
      options: { outputDir: "my out", target: "ts" },
      schemas: [{ path: "x.xsd", options: { guardPrefix: '#include "x.h"' } }, "-odd.xsd", "z.xsd"],
    });
  });

  it.each(["utf8", "utf16le"])("reads %s with a byte order mark and CRLF", (encoding) => {
    workIn({ a: Buffer.from("\uFEFF--output-dir é\r\n--strict-schema\r\n", encoding) });
    expect(read("tree x --options-file a").options).toEqual({ outputDir: "é", strictSchema: true });
  });

  it.each([
    ["\n--targt js", "a:2: unknown option '--targt'; did you mean '--target'?"],
    ['--std #include "x.h"', 'a:1: unmatched quote in #include "x.h"'],
    ["--std\n--strict-schema", "a:1: missing value for option '--std'"],
    ["--strict-schema # why", "a:1: option '--strict-schema' takes no value"],
    ["--options-file c", "a:1: cannot read the options file 'c': no such file or directory"],
    ["--options-file b", "b:1: options files include each other: a -> b -> a"],
    ["{ --std x }+ x", "a:1: in an options file, each brace of a group takes a line of its own"],
  ])("names the place of the fault in %j", (a, message) => {
    workIn({ a, b: "--options-file ./a" });
    expect(() => read("tree x --options-file a")).toThrow(message);
  });
});

describe("the options of CodeSynthesis XSD", () => {
  it("are all listed", () => {
    const names = Object.values(xsdOptions).flatMap((each) => each.map((word) => word.split("=")[0]));
    expect(new Set(names).size).toBe(150);
  });

  it.each(["tree", "parser"])("are all accepted by cxx-%s, each with its value", (command) => {
    workIn({ empty: "" });
    const refused = [...xsdOptions.both, ...xsdOptions[command]].filter((sample) => {
      try {
        const request = read(`cxx-${command} --${sample.replace("=", " ")} a.xsd`);
        return request.kind === "generate"
          ? request.schemas.join() !== "a.xsd"
          : !["help", "version"].includes(sample);
      } catch {
        return true;
      }
    });
    expect(refused).toEqual([]);
  });
});
