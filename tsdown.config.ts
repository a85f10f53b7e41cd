import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { defineConfig, type UserConfig } from "tsdown";
import { type Entry, entries } from "./scripts/entries.ts";

function sourcesOf(some: readonly Entry[]): Record<string, string> {
  return Object.fromEntries(some.map(({ name, source }) => [name, source]));
}

function fileNames(extension: string): { entryFileNames: string; chunkFileNames: string } {
  return { entryFileNames: `[name]${extension}`, chunkFileNames: `chunks/[name]-[hash]${extension}` };
}

// The entries of a build share chunks, so each class exists once in it.
const common = {
  // Unlike "node", this never adds a helper that imports from Node to a chunk that the runtime shares.
  platform: "neutral",
  deps: { neverBundle: [/^node:/, "#reference"] },
  target: "es2022",
  dts: false,
  report: false,
  checks: { pluginTimings: false },
} satisfies UserConfig;

const modules: UserConfig = {
  ...common,
  entry: {
    ...sourcesOf(entries),
    bin: "packages/cli/src/bin.ts",
    "reference-linked": "packages/xml/src/reference/linked.ts",
    "reference-on-demand": "packages/xml/src/reference/on-demand.ts",
    "reference-absent": "packages/xml/src/reference/absent.ts",
  },
  outputOptions: {
    ...fileNames(".js"),
    // Node takes time for each module and each byte that it loads, and the declarations have the TSDoc.
    comments: { jsdoc: false },
    codeSplitting: { groups: [{ name: "xml", test: /packages[\\/]xml[\\/]src[\\/](?!saxes|reference)/ }] },
  },
};

const textCoding = resolve("packages/xml/src/encoding/text-coding.ts");

// For hosts that cannot `require` an ES module, such as Jest. Node and bundlers never get these files.
const commonJs: UserConfig = {
  ...common,
  entry: sourcesOf(entries.filter((entry) => entry.hasCommonJs)),
  format: "cjs",
  deps: {},
  alias: { "#reference": resolve("packages/xml/src/reference/linked.ts") },
  inputOptions: {
    transform: {
      inject: { TextDecoder: [textCoding, "TextDecoder"], TextEncoder: [textCoding, "TextEncoder"] },
    },
  },
  outputOptions: { ...fileNames(".cjs"), comments: { jsdoc: false }, strict: true },
};

// A class with private members that is declared twice is two types. So there is one set of declarations, in
// CommonJS, which both kinds of module can import.
const declarations: UserConfig = {
  ...common,
  entry: sourcesOf(entries),
  dts: { emitDtsOnly: true },
  outputOptions: fileNames(".cjs"),
  onSuccess({ outDir }) {
    for (const { name } of entries)
      writeFileSync(join(outDir, `${name}.d.ts`), `export * from "./${name}.cjs";\n`);
  },
};

export default defineConfig(({ dts }) => (dts === false ? [modules] : [modules, commonJs, declarations]));
