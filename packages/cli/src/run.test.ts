import { symlinkSync } from "node:fs";
import { describe, expect, it } from "vitest";
import manifest from "../../../package.json" with { type: "json" };
import { run } from "./index.js";
import { contentsOf, workIn } from "./testing/scratch-folder.js";

async function xsdbind(line) {
  const result = { stdout: "", stderr: "" };
  const sink = (name) => ({ write: (text) => (result[name] += text) });
  const code = await run(line.split(" ").filter(Boolean), { stdout: sink("stdout"), stderr: sink("stderr") });
  return { code, ...result };
}

const schema = (content) =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">\n${content}\n</xs:schema>`;
const note = schema('<xs:element name="note" type="xs:string"/>');
const quietSuccess = { code: 0, stdout: "", stderr: "" };

describe("usage", () => {
  it.each(["--version", "-v", "version", "tree --version", "tree -v"])(
    "prints the version for '%s'",
    async (line) => {
      expect(await xsdbind(line)).toEqual({ ...quietSuccess, stdout: `${manifest.version}\n` });
    },
  );

  it.each([
    ["--help", "aliases: generate, cxx-tree"],
    ["-h", "Usage: xsdbind COMMAND"],
    ["tree --help", "OLD=NEW: Read the file"],
    ["generate -h", "Usage: xsdbind tree"],
    ["help tree", "ts|js: Write TypeScript"],
  ])("prints help for '%s'", async (line, text) => {
    expect(await xsdbind(line)).toEqual({ ...quietSuccess, stdout: expect.stringContaining(text) });
  });

  it.each([
    ["", "no command given: expected tree, parser, validate, convert, query, sample; see 'xsdbind --help'"],
    [
      "constructor a",
      "unknown command 'constructor': expected tree, parser, validate, convert, query, sample; see 'xsdbind --help'",
    ],
    ["tree", "no schema file given; see 'xsdbind tree --help'"],
    ["tree --outputDir x a", "unknown option '--outputDir'; did you mean '--output-dir'?"],
    ["tree -x a", "unknown option '-x'; see 'xsdbind tree --help'"],
    ...["out", "output", "outDir"].map((name) => [
      `tree --${name} x a`,
      `unknown option '--${name}'; did you mean '--output-dir'?`,
    ]),
    ["tree --constructor a", "unknown option '--constructor'; see 'xsdbind tree --help'"],
    ["tree a --target", "missing value for option '--target'"],
    ["tree a --target c++", "invalid value 'c++' for option '--target': expected ts|js"],
    ["tree a --location-map x", "invalid value 'x' for option '--location-map': expected OLD=NEW"],
    ["tree a --strict-schema=no", "option '--strict-schema' takes no value"],
  ])("refuses '%s' in one line", async (line, message) => {
    expect(await xsdbind(line)).toEqual({ code: 1, stdout: "", stderr: `xsdbind: error: ${message}\n` });
  });
});

describe("tree", () => {
  it("writes into a new folder, and keeps nothing from one call to the next", async () => {
    workIn({ "note.xsd": note });
    expect(await xsdbind("tree --target js --output-dir a/b note.xsd")).toEqual(quietSuccess);
    expect(await xsdbind("tree --output-dir c note.xsd")).toEqual(quietSuccess);
    expect(contentsOf("a/b")["note.binding.js"]).toContain("parseNote");
    expect(contentsOf("c")["note.binding.ts"]).toContain("parseNote");
  });

  it("answers to 'generate' and '-o', and expands a pattern that the shell left alone", async () => {
    workIn({ "in/note.xsd": note, "in/deep/b.xsd": schema('<xs:element name="b" type="xs:int"/>') });
    expect(await xsdbind("generate -o out in/**/*.xsd")).toEqual(quietSuccess);
    expect(Object.values(contentsOf("out")).join()).toMatch(/parseB.*parseNote|parseNote.*parseB/s);
  });

  it("reports each fault at its place and leaves the output untouched", async () => {
    const faulty = schema('<xs:element name="a" type="Missing"/>\n<xs:element name="b" type="Absent"/>');
    workIn({ "in/bad.xsd": faulty, "out/index.ts": "old" });
    const { code, stderr } = await xsdbind("tree --output-dir out in/bad.xsd");
    expect(code).toBe(1);
    expect(stderr).toMatch(/^in.bad\.xsd:2:\d+: error: .*Missing.*\nin.bad\.xsd:3:\d+: error: .*Absent.*\n$/);
    expect(contentsOf("out")).toEqual({ "index.ts": "old" });
  });

  it("names a schema that cannot be read", async () => {
    workIn({});
    const { code, stderr } = await xsdbind("tree absent.xsd");
    expect(code).toBe(1);
    expect(stderr).toMatch(/^.*absent\.xsd.*no such file or directory.*\n$/);
  });

  it("loads a schema once when it is also reached through a link", async () => {
    workIn({ "note.xsd": note });
    symlinkSync("note.xsd", "link.xsd");
    expect(await xsdbind("tree --output-dir out note.xsd link.xsd")).toEqual(quietSuccess);
  });

  it("says why the output cannot be written", async () => {
    workIn({ "note.xsd": note });
    const { code, stderr } = await xsdbind("tree --output-dir note.xsd note.xsd");
    expect(code).toBe(1);
    expect(stderr).toMatch(/^xsdbind: error: cannot write '.*': not a directory; no file was changed\n$/);
  });
});
