/** What users can import: the name of each entry's file in `dist/`, and its source. */
export const entries = [
  { specifier: "xsdbind", name: "index", source: "packages/cli/src/api.ts" },
  { specifier: "xsdbind/cli", name: "cli", source: "packages/cli/src/index.ts" },
  { specifier: "xsdbind/runtime", name: "runtime", source: "packages/runtime/src/public.ts" },
  { specifier: "xsdbind/runtime/v1", name: "runtime-v1", source: "packages/runtime/src/v1.ts" },
  {
    specifier: "xsdbind/runtime/v1/xpath",
    name: "runtime-v1-xpath",
    source: "packages/assertions/src/v1.ts",
  },
  { specifier: "xsdbind/dom", name: "dom", source: "packages/dom/src/index.ts" },
] as const;
