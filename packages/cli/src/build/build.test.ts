import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { generate, loadSchema } from "../api.js";
import { run } from "../run.js";
import { Progress } from "../terminal/progress.js";
import { element, include, quietSuccess, schema, xsdbind } from "../testing/command.js";
import { contentsOf, workIn } from "../testing/scratch-folder.js";

const schemas = { "a.xsd": schema(element("a")), "b.xsd": schema(element("b")) };
const tree = (line, ...words) => xsdbind(`tree --output-dir out ${line}`, ...words);
const read = (path) => readFileSync(path, "utf8");

function installPrettier() {
  mkdirSync("node_modules");
  symlinkSync(dirname(createRequire(import.meta.url).resolve("prettier")), "node_modules/prettier");
}

describe("the output folder", () => {
  it("has only its changed files rewritten", async () => {
    workIn(schemas);
    await tree("a.xsd b.xsd");
    const before = statSync("out/a.binding.ts").ino;
    writeFileSync("b.xsd", schema(element("c")));
    expect(await tree("a.xsd b.xsd")).toEqual(quietSuccess);
    expect(statSync("out/a.binding.ts").ino).toBe(before);
    expect(read("out/b.binding.ts")).toContain("parseC");
  });

  it("is left alone if a user's file is in the way", async () => {
    workIn({ ...schemas, "out/index.ts": "mine" });
    expect(await tree("a.xsd")).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/index\.ts.*did not write/),
    });
    expect(contentsOf("out")).toEqual({ "index.ts": "mine" });
  });

  it("is not left through a link", async () => {
    workIn({ ...schemas, "out/keep": "", "elsewhere/keep": "" });
    symlinkSync("../elsewhere", "out/namespaces");
    expect((await tree("a.xsd")).stderr).toContain("leads out of the output folder");
    expect(contentsOf("elsewhere")).toEqual({ keep: "" });
  });

  it("is cleaned of old modules, but not of a user's files or another run's", async () => {
    workIn({ ...schemas, "out/mine.ts": "mine" });
    await tree("a.xsd b.xsd");
    await xsdbind("tree --output-dir out/other b.xsd");
    const other = contentsOf("out/other");
    expect(await tree("--clean a.xsd")).toEqual(quietSuccess);
    expect(["a", "b", "b.binding", "mine"].filter((name) => existsSync(`out/${name}.ts`))).toEqual([
      "a",
      "mine",
    ]);
    expect(contentsOf("out/other")).toEqual(other);
  });

  it("is compared and not changed by --check", async () => {
    workIn(schemas);
    expect(await tree("--check a.xsd")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("is missing"),
    });
    expect(existsSync("out")).toBe(false);
    await tree("a.xsd b.xsd");
    expect(await tree("--check a.xsd b.xsd")).toEqual(quietSuccess);
    const before = contentsOf("out");
    expect((await tree("--check --clean a.xsd")).stderr).toMatch(
      /out of date[^]*b\.ts' is no longer generated/,
    );
    expect(contentsOf("out")).toEqual(before);
  });
});

describe("--watch", () => {
  /** Runs `steps` while the command watches. Their argument waits for the end of the next build. */
  async function watching(line, steps) {
    const stop = new AbortController();
    let printed = "";
    const sink = { write: (text) => (printed += text) };
    const running = run(line.split(" "), { stdout: sink, stderr: sink }, stop.signal);
    try {
      await steps(async (outcome) => {
        await vi.waitFor(() => expect(printed).toMatch(outcome), 20_000);
        printed = "";
      });
    } finally {
      stop.abort();
    }
    return running;
  }

  it("watches included schemas, and outlives an error", async () => {
    workIn({ ...schemas, "a.xsd": schema(include("b.xsd")) });
    const code = await watching("tree --watch --output-dir out a.xsd", async (until) => {
      await until(/up to date/);
      writeFileSync("b.xsd", "<");
      await until(/failed/);
      writeFileSync("b.xsd", schema(element("c")));
      await until(/up to date/);
    });
    expect(code).toBe(0);
    expect(read("out/b.binding.ts")).toContain("parseC");
  });

  it("notices that a link leads elsewhere", async () => {
    workIn({ "v1/s.xsd": schemas["a.xsd"], "v2/s.xsd": schemas["b.xsd"] });
    symlinkSync("v1", "current");
    await watching("tree --watch --output-dir out current/s.xsd", async (until) => {
      await until(/up to date/);
      rmSync("current");
      symlinkSync("v2", "current");
      await until(/up to date/);
    });
    expect(read("out/s.binding.ts")).toContain("parseB");
  });

  it("follows Prettier's configuration", async () => {
    workIn({ ...schemas, ".prettierrc": "{}" });
    installPrettier();
    await watching("tree --watch --prettier --output-dir out a.xsd", async (until) => {
      await until(/up to date/);
      writeFileSync(".prettierrc", '{ "singleQuote": true }');
      await until(/up to date/);
    });
    expect(read("out/a.binding.ts")).toContain("from 'xsdbind/runtime");
  });

  it("reads options files again, and outlives faults in them", async () => {
    workIn({ ...schemas, outer: "--options-file inner\na.xsd", inner: "--output-dir out" });
    const code = await watching("tree --watch --options-file outer", async (until) => {
      await until(/up to date/);
      writeFileSync("inner", "--output-dri out");
      await until(/inner:1: unknown option[^]*failed/);
      writeFileSync("inner", "--file-list-only");
      await until(/needs '--file-list'[^]*failed/);
      writeFileSync("inner", "--help");
      await until(/no longer ask[^]*failed/);
      writeFileSync("inner", "--options-file later");
      await until(/cannot read the options file 'later'[^]*failed/);
      writeFileSync("later", "--output-dir moved\nb.xsd");
      await until(/up to date/);
    });
    expect(code).toBe(0);
    expect(read("moved/b.binding.ts")).toContain("parseB");
  });

  it("ends at once if the command line itself is at fault", async () => {
    workIn(schemas);
    expect(await tree("--watch --check a.xsd")).toMatchObject({
      code: 1,
      stderr: "xsdbind: error: options '--check' and '--watch' exclude each other\n",
    });
  });
});

it("formats with the project's Prettier and its configuration", async () => {
  workIn({ ...schemas, ".prettierrc": '{ "singleQuote": true }' });
  installPrettier();
  expect(await tree("--prettier a.xsd")).toEqual(quietSuccess);
  expect(read("out/a.binding.ts")).toContain("from 'xsdbind/runtime");
  expect(await tree("--prettier --check a.xsd")).toEqual(quietSuccess);

  writeFileSync(".prettierrc", '{ "insertPragma": true, "requirePragma": true }');
  expect(await tree("--prettier a.xsd")).toEqual(quietSuccess);
  expect(read("out/a.binding.ts")).toMatch(/^\/\*\* @format/);
  expect(await tree("--prettier --clean b.xsd")).toEqual(quietSuccess);
  expect(existsSync("out/a.binding.ts")).toBe(false);
});

it("shows progress on a terminal only, and only after a while", () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const printed = [true, false].map((isTTY) => {
    let text = "";
    const progress = new Progress({ isTTY, write: (more) => (text += more) });
    progress.show("reading");
    vi.advanceTimersByTime(1000);
    progress.show("mapping");
    progress.clear();
    return text;
  });
  expect(printed).toEqual(["\r\u001B[Kxsdbind: mapping\r\u001B[K", ""]);
});

describe("for make", () => {
  it("lists the files, and replaces an old list but no other file", async () => {
    workIn(schemas);
    const { stdout } = await tree(
      "--file-list - --file-list-only --file-list-prologue F= --file-list-epilogue \\n --file-list-delim , a.xsd",
    );
    expect(stdout).toMatch(/^F=out\/a\.ts,out\/a\.binding\.ts,.*\.ts\n$/);
    expect(existsSync("out")).toBe(false);
    await tree("--file-list list a.xsd");
    expect(await tree("--file-list list a.xsd b.xsd")).toEqual(quietSuccess);
    expect(read("list").split("\n")).toContain("out/b.ts");
    expect((await tree("--file-list b.xsd a.xsd")).stderr).toContain("did not write");
  });

  it.skipIf(spawnSync("make", ["-v"]).error)(
    "spells odd paths so that Make finds them, or misses them",
    async () => {
      const names = [..." #$:%|;=*?&("]
        .map((sign) => `parts/1${sign}2.xsd`)
        .concat("parts/[1].xsd", "parts/a&");
      workIn({
        ...Object.fromEntries(names.map((name) => [name, schema("")])),
        "a.xsd": schema(names.map((name) => include(encodeURIComponent(name))).join("")),
        Makefile: "all:\n\t@:$(info $^)\ninclude out/a.d\n",
      });
      expect(await tree("--generate-dep-only --dep-phony --dep-target all a.xsd")).toEqual(quietSuccess);
      const make = () => spawnSync("make", ["-rs"], { encoding: "utf8", env: { PATH: process.env.PATH } });
      expect(make()).toMatchObject({ stdout: `a.xsd ${names.join(" ")}\n`, stderr: "" });
      rmSync("parts", { recursive: true });
      expect(make()).toMatchObject({ status: 0, stderr: "" });
    },
  );

  it("names a link as well as its target, and refuses what Make cannot spell", async () => {
    workIn({ ...schemas, "a(1)": schema("") });
    symlinkSync("a.xsd", "link.xsd");
    expect((await tree("--generate-dep-only --dep-file - link.xsd")).stdout).toContain(
      ": a.xsd \\\n  link.xsd\n",
    );
    expect((await tree("--generate-dep-only a(1)")).stderr).toContain('Make cannot name "a(1)"');
  });

  it("writes a rule with all the schemas that were reached", async () => {
    workIn({ "a.xsd": schema(include("b c.xsd")), "b c.xsd": schemas["b.xsd"] });
    expect(await tree("--generate-dep-only --dep-phony --dep-target all a.xsd")).toEqual(quietSuccess);
    expect(contentsOf("out")).toEqual({
      "a.d": "# Generated by xsdbind. Do not edit.\n\nall: a.xsd \\\n  b\\ c.xsd\n\nb\\ c.xsd:\n",
    });
    await tree("--generate-dep --dep-regex /(.+).xsd/$1.mk/ a.xsd");
    expect(read("out/a.mk")).toMatch(/out\/a\.ts \\\n[^]*out\/a\.mk: a\.xsd/);
    expect((await tree("--generate-dep --dep-regex %.+%../x% a.xsd")).stderr).toContain("outside the output");
  });
});

it("counts lines of code, and holds them to a limit", async () => {
  workIn(schemas);
  const { stderr } = await tree("--show-sloc a.xsd");
  expect(stderr).toContain("out/a.ts: 1\n");
  const total = Number(/total: (\d+)\n$/.exec(stderr)[1]);
  expect(await tree(`--sloc-limit ${total} a.xsd`)).toEqual(quietSuccess);
  expect((await tree(`--sloc-limit ${total - 1} a.xsd`)).code).toBe(1);
});

it("silences warnings, but no errors", async () => {
  const twice = '<xs:element name="a" type="xs:int" minOccurs="0"/><xs:element name="a" type="xs:int"/>';
  workIn({
    "a.xsd": schema(`<xs:complexType name="T"><xs:sequence>${twice}</xs:sequence></xs:complexType>`),
  });
  expect((await tree("--disable-warning F001 a.xsd")).stderr).toContain("warning ambiguous-content");
  expect(await tree("--disable-warning ambiguous-content a.xsd")).toEqual(quietSuccess);
  expect(await tree("--disable-warning all a.xsd")).toEqual(quietSuccess);
  expect((await tree("--disable-warning all --strict-schema a.xsd")).code).toBe(1);
  expect(await tree("--disable-full-check --strict-schema a.xsd")).toEqual(quietSuccess);
});

describe("prologues and epilogues", () => {
  const textsOf = ({ files }) => Object.fromEntries(files.map(({ path, text }) => [path, text]));

  it("go by the kind of module, with the text outside the file's content", async () => {
    workIn({ ...schemas, text: "// file\n" });
    const options = {
      prologue: ["// all"],
      hxxPrologue: ["// model"],
      prologueFile: "text",
      cxxEpilogueFile: "text",
    };
    const texts = textsOf(
      await generate({ schemas: ["a.xsd"], target: "js", cxxEpilogue: ["// end"], ...options }),
    );
    expect(texts["a.js"]).toContain("\n\n// model\n// file\n");
    expect(texts["a.binding.js"]).toMatch(/\n\n\/\/ all\n\/\/ file\n[^]*\/\/ file\n\/\/ end\n$/);
    expect(texts["a.d.ts"]).not.toContain("// file");
  });

  it("apply to one schema in its group, unlike other options", async () => {
    workIn(schemas);
    const result = await generate({
      schemas: [{ path: "a.xsd", options: { epilogue: ["// own"], outputDir: "out" } }, "b.xsd"],
    });
    expect(result.files.filter(({ text }) => text.includes("// own")).map(({ path }) => path)).toEqual([
      "out/a.ts",
      "out/a.binding.ts",
    ]);
    expect(result.diagnostics).toMatchObject([
      { id: "group-option", message: expect.stringContaining("--output-dir") },
    ]);
  });

  it("name a file that is missing, once", async () => {
    workIn(schemas);
    expect((await tree("--prologue-file absent a.xsd")).stderr).toBe(
      'xsdbind: error: cannot read "absent": no such file or directory\n',
    );
  });
});

it("gives callers the graph that the code was made from", async () => {
  workIn({ ...schemas, "broken.xsd": "<" });
  const { schemaSet } = await generate({ schemas: ["a.xsd", "b.xsd"] });
  expect(schemaSet.elements.map(({ name, type }) => `${name}: ${type.name}`)).toEqual([
    "a: string",
    "b: string",
  ]);
  expect((await generate({ schemas: ["broken.xsd"] })).schemaSet).toBeUndefined();
});

it("names the right values for a wrong one from JavaScript", async () => {
  workIn(schemas);
  await expect(loadSchema("a.xsd", { onWarning: "ignore" })).rejects.toThrow(
    "'onWarning': expected a function",
  );
  await expect(loadSchema("a.xsd", { limits: [] })).rejects.toThrow("files, nesting or particles");
  let printed = "";
  const sink = { write: (text) => (printed += text) };
  expect(await run("tree a.xsd", { stdout: sink, stderr: sink })).toBe(1);
  expect(await run(["--version"], { stdout: sink, stderr: sink }, new AbortController())).toBe(1);
  expect(printed).toMatch(/expected an array of strings\n.*expected an AbortSignal\n$/);
});
