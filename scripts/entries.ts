export interface Entry {
  readonly specifier: string;
  /** Of its files in `dist/`, without the extension. */
  readonly name: string;
  readonly source: string;
  readonly hasCommonJs?: true;
}

/** What users can import. */
export const entries: readonly Entry[] = [
  { specifier: "xsdbind", name: "index", source: "packages/cli/src/api.ts" },
  { specifier: "xsdbind/cli", name: "cli", source: "packages/cli/src/index.ts" },
  {
    specifier: "xsdbind/runtime",
    name: "runtime",
    source: "packages/runtime/src/public.ts",
    hasCommonJs: true,
  },
  {
    specifier: "xsdbind/runtime/v1",
    name: "runtime-v1",
    source: "packages/runtime/src/v1.ts",
    hasCommonJs: true,
  },
  {
    specifier: "xsdbind/runtime/v1/xpath",
    name: "runtime-v1-xpath",
    source: "packages/assertions/src/v1.ts",
    hasCommonJs: true,
  },
  { specifier: "xsdbind/dom", name: "dom", source: "packages/dom/src/index.ts", hasCommonJs: true },
  { specifier: "xsdbind/soap", name: "soap", source: "packages/soap/src/index.ts", hasCommonJs: true },
];
