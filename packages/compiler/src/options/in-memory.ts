import type { Options } from "./table.js";

/** The options that bear on descriptors in memory: how schemas are found and read, and what names they give. */
const loadOptions = [
  "locationMap",
  "namespaceLocation",
  "locationRegex",
  "locationRegexTrace",
  "catalog",
  "fetch",
  "strictSchema",
  "xsdVersion",
  "disableWarning",
  "disableFullCheck",
  "limits",
  "typeNaming",
  "functionNaming",
  "keepNames",
  "renameMember",
  "reservedName",
  "typeRegex",
  "elementTypeRegex",
  "accessorRegex",
  "oneAccessorRegex",
  "optAccessorRegex",
  "seqAccessorRegex",
  "parserRegex",
  "serializerRegex",
  "enumeratorRegex",
  "anonymousRegex",
  "namespaceMap",
  "namespaceRegex",
  "rootElement",
  "rootElementFirst",
  "rootElementLast",
  "rootElementAll",
  "rootElementNone",
  "prune",
  "operation",
  "omitDefaultAttributes",
  "customType",
  "customTypeRegex",
] as const satisfies readonly (keyof Options)[];

export type LoadOptions = Pick<Options, (typeof loadOptions)[number]>;

export function isLoadOption(name: string): boolean {
  return loadOptions.some((each) => each === name);
}
