// Command lines that an argument parser with other conventions would read differently.
import { expect, it } from "vitest";
import { xsdbind } from "../testing/command.js";
import { workIn } from "../testing/scratch-folder.js";
import { readCommandLine } from "./command-line.js";

const read = (line) => readCommandLine(line.split(" "));

it.each([
  "--help",
  "--version",
  "-h",
  "-o",
  "--",
  "--options-file",
  "{",
  "true",
  "007",
  "'a'",
  '"a"',
  "a=b",
  "a\nb",
  "",
])("takes %j as the value of an option, in both forms", (value) => {
  expect(readCommandLine(["tree", "--prologue", value, `--prologue=${value}`, "a"])).toEqual({
    kind: "generate",
    command: "tree",
    options: { prologue: [value, value] },
    schemas: ["a"],
  });
});

it.each(["help", "true", "false", "1e3", "-", "tree", "completion", "a.b=c", "no[such].xsd"])(
  "takes %j after a flag as a schema",
  (word) => {
    expect(read(`tree --check ${word}`)).toMatchObject({ options: { check: true }, schemas: [word] });
  },
);

it("keeps the order of repeated options across options files and groups", () => {
  workIn({ f: "--prologue 2\n--sloc-limit 2\n--check" });
  const line =
    "tree --prologue 1 --check --sloc-limit 1 --options-file f { --prologue 4 }+ a +{ --prologue 5 } --prologue=3";
  expect(read(line)).toEqual({
    kind: "generate",
    command: "tree",
    options: { prologue: ["1", "2", "3"], check: true, slocLimit: 2 },
    schemas: [{ path: "a", options: { prologue: ["4", "5"] } }],
  });
});

it.each(["--options-file f", "-- tree a"])("finds the command in '%s'", (line) => {
  workIn({ f: "tree\na" });
  expect(read(line)).toEqual({ kind: "generate", command: "tree", options: {}, schemas: ["a"] });
});

it("leaves an XPath expression as it is", () => {
  expect(read("query --schema s * -- -1").operands).toEqual(["*", "-1"]);
});

it.each([
  ["--help tree", "help tree"],
  ["help cxx-tree --wrong", "help tree"],
  ["tree { --help --options-file absent", "help tree"],
  ["tree --help --version", "help tree"],
  ["help --version", "help"],
  ["help help", "help"],
  ["--help man", "help"],
  ["tree --version --help", "version"],
  ["--version tree --wrong", "version"],
  ["man --help", "man"],
  ["completion zsh --wrong", "completion zsh"],
])("prints for '%s' what '%s' prints", async (line, plain) => {
  expect(await xsdbind(line)).toEqual({ code: 0, stdout: (await xsdbind(plain)).stdout, stderr: "" });
});

it.each([
  "tree a --no-check",
  "tree a --check=true",
  "tree a --location-map.x y",
  "tree a --target c++ --target js",
  "tree a --sloc-limit 0x10",
  "tree a --output-dir=",
  "tree a -5",
  "tree a ---",
  "tree a --_ b",
  "tree a --$0 b",
  "tree a --__proto__ b",
  "tree a --help=no",
  "tree a --get-yargs-completions",
  "help wrong",
  "completion",
])("refuses '%s'", (line) => {
  expect(() => read(line)).toThrow(/option|given|unknown/);
});
