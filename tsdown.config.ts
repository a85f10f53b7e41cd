import { defineConfig } from "tsdown";
import { entries } from "./scripts/entries.ts";

// One build for all entries: they share chunks, so each class exists once and `instanceof` holds across them.
export default defineConfig({
  entry: {
    ...Object.fromEntries(entries.map(({ name, source }) => [name, source])),
    bin: "packages/cli/src/bin.ts",
    "reference-linked": "packages/xml/src/reference/linked.ts",
    "reference-on-demand": "packages/xml/src/reference/on-demand.ts",
    "reference-absent": "packages/xml/src/reference/absent.ts",
  },
  // Unlike "node", this never adds a helper that imports from Node to a chunk that the runtime shares.
  platform: "neutral",
  deps: { neverBundle: [/^node:/, "#reference"] },
  target: "es2022",
  dts: true,
  outputOptions: {
    chunkFileNames: "chunks/[name]-[hash].js",
    // Node takes time for each module and each byte that it loads, and the declarations have the TSDoc.
    comments: { jsdoc: false },
    codeSplitting: {
      groups: [{ name: "xml", test: /packages[\\/]xml[\\/]src[\\/](?!saxes|reference)(?!.*\.d\.ts)/ }],
    },
  },
  report: false,
  checks: { pluginTimings: false },
});
