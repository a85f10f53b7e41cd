// Whatever they are given, the project's parsers answer with a result or with their own kind of refusal.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { translatePattern } from "@xsdbind/datatypes";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { generate } from "xsdbind";
import { fromBinary, fromJson, toJson, XsdError } from "xsdbind/runtime";
import { readOptionsFile } from "../../packages/cli/src/arguments/options-file.js";
import { Failure } from "../../packages/cli/src/failure.js";
import { bind, repositoryRoot } from "../testing/bind.js";
import { MARKUP, mutated, outcomeOf, runs } from "./mutation.js";

const stored = (name) => readFileSync(`${repositoryRoot}tests/stored/archive.${name}`);
const { anyRoot, parseAnyRoot, serializeAnyRoot } = await bind(["tests/stored/archive.xsd"]);
const document = stored("xml").toString();

const scratch = mkdtempSync(join(tmpdir(), "xsdbind-fuzz-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const inMemory = (files) => ({
  resolve: (path) => (path.startsWith("/") ? path : `/${path}`),
  read(path) {
    if (!Object.hasOwn(files, path)) throw new Error("no such file");
    return files[path];
  },
});

function expectFilesOrError({ files, diagnostics }) {
  expect(files.length === 0).toBe(diagnostics.some(({ severity }) => severity === "error"));
}

function expectTokenizersToAgree(text, options) {
  const [scanned, reference] = ["scanner", "saxes"].map((tokenizer) => {
    const value = outcomeOf(XsdError, () => parseAnyRoot(text, { ...options, tokenizer }));
    return value instanceof XsdError ? "refused" : serializeAnyRoot(value);
  });
  expect(scanned).toBe(reference);
}

test.each([{}, { unknown: "keep", comments: "keep", whitespace: "keep" }])(
  "with %o, both tokenizers refuse a mutated document, or both read the same and it can be written",
  (options) => {
    fc.assert(
      fc.property(mutated(document, MARKUP), (text) => expectTokenizersToAgree(text, options)),
      runs(300),
    );
  },
);

test("a mutated internal subset", () => {
  const subset = `<!DOCTYPE r [<!ENTITY % p "<!ENTITY a 'x&#38;#60;'>"> %p; <!ENTITY b "<c d='&a;'>&a;</c>"><!ELEMENT r (c|e)*>
    <!ATTLIST r f NMTOKENS #FIXED " g  h " i (j|k) "j"><!NOTATION n SYSTEM "n"><!ENTITY u SYSTEM "u" NDATA n><!-- c --><?p i?>]><r>&b;</r>`;
  const words = [...MARKUP, "%p;", "&b;", "&u;", "<!ENTITY ", "<![INCLUDE[", "(", "]", "'"];
  return bind('<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="r"/></schema>').then(
    (open) => {
      const isWritable = (text) => {
        const value = outcomeOf(XsdError, () => open.parseR(text));
        if (!(value instanceof XsdError)) expect(open.parseR(open.serializeR(value)).text).toBe(value.text);
      };
      fc.assert(fc.property(mutated(subset, words), isWritable), runs(500));
    },
  );
});

test("a mutated pattern", () => {
  const pattern = String.raw`([a-z-[aeiou]]{2,5}|\p{Lu}\P{IsGreek}+)*[^\d\s\-]?\i\c{3}(x|)\.`;
  const isAnswered = (source) => {
    const translated = translatePattern(source, "1.0");
    expect("error" in translated ? translated.error.length : Object.keys(translated).length).toBeGreaterThan(
      0,
    );
  };
  fc.assert(fc.property(mutated(pattern, [..."()[]{}|\\^-*+?,$/", "{99999999999}"]), isAnswered), runs(1000));
});

test("a mutated options file", () => {
  const text = `# options\n--output-dir "a b"\n--type-regex '/(.+)/$1/'\r\n--target=js\nschema.xsd\n`;
  const file = join(scratch, "options");
  const isAnswered = (content) => {
    writeFileSync(file, content);
    const words = outcomeOf(Failure, () => readOptionsFile(file, undefined));
    expect(words instanceof Failure || Array.isArray(words)).toBe(true);
  };
  fc.assert(fc.property(mutated(text, ['"', "'", "\n", "#", "--", "="]), isAnswered), runs(200));
});

test("a mutated type map", async () => {
  const map =
    'include "./m.js";\nnamespace "urn:.*" lib { type O(.+) "Map<string, $1>" Arg; # c\n Line void; }\n';
  const orders = readFileSync(`${repositoryRoot}test-schemas/orders/orders.xsd`);
  const isAnswered = async (text) => {
    const options = { command: "parser", schemas: ["/s.xsd"], typeMap: ["/t.map"] } as const;
    expectFilesOrError(await generate(options, inMemory({ "/s.xsd": orders, "/t.map": text })));
  };
  await fc.assert(fc.asyncProperty(mutated(map, [...'{};"#(\\', "type", "include"]), isAnswered), runs(60));
});

test("a mutated schema", async () => {
  const text = stored("xsd").toString();
  // Swapping whole attribute values keeps the text well-formed, and so reaches the later stages.
  const values = [...text.matchAll(/(?<==")[^"]*/g)];
  const value = fc.noBias(fc.constantFrom(...values));
  const swapped = fc
    .tuple(value, value)
    .map(([at, [other]]) => text.slice(0, at.index) + other + text.slice(at.index + at[0].length));
  const isAnswered = async (schema) =>
    expectFilesOrError(await generate({ schemas: ["/s.xsd"] }, inMemory({ "/s.xsd": schema })));
  await fc.assert(fc.asyncProperty(fc.oneof(swapped, swapped, mutated(text, MARKUP)), isAnswered), runs(60));
});

test("mutated JSON is refused, or gives a model that can be written", () => {
  const json = toJson(
    anyRoot,
    parseAnyRoot(document, { comments: "keep", whitespace: "keep", unknown: "keep" }),
  );
  const pathsIn = (value, path) =>
    typeof value === "object" && value !== null
      ? Object.keys(value).flatMap((key) => [[...path, key], ...pathsIn(value[key], [...path, key])])
      : [];
  const path = fc.noBias(fc.constantFrom(...pathsIn(json, [])));
  const at = (root, steps) => steps.reduce((inner, key) => inner[key], root);
  const replacement = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(...MARKUP),
    path.map((steps) => at(json, steps)),
  );
  const isAnswered = (steps, value) => {
    const copy = structuredClone(json);
    at(copy, steps.slice(0, -1))[steps.at(-1)] = structuredClone(value);
    const model = outcomeOf(XsdError, () => fromJson(anyRoot, copy, { unknown: "keep" }));
    if (!(model instanceof XsdError))
      expect(parseAnyRoot(serializeAnyRoot(model), { unknown: "keep" }).kind).toBe(model.kind);
  };
  fc.assert(fc.property(path, replacement, isAnswered), runs(300));
});

test("a changed binary file is refused", () => {
  const bytes = stored("v1.xdr");
  const isRefused = (at, change) => {
    const changed = Uint8Array.from(bytes, (byte, index) => (index === at ? byte ^ change : byte));
    expect(outcomeOf(XsdError, () => fromBinary(anyRoot, changed, { unknown: "keep" }))).toBeInstanceOf(
      XsdError,
    );
  };
  fc.assert(
    fc.property(fc.noBias(fc.nat(bytes.length - 1)), fc.integer({ min: 1, max: 255 }), isRefused),
    runs(300),
  );
});
