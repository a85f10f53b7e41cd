import type { SchemaDocument, SchemaSet } from "@xsdbind/frontend";
import type { Surroundings } from "../options.js";
import { RegexStack } from "../regex/regex-stack.js";
import { entryOf, groupBy } from "../tables.js";
import { allocateNames } from "./allocate.js";
import type { NamerFor } from "./namer.js";
import { namePrefixes } from "./prefixes.js";
import { RESERVED_EXPORTS, ROOT_EXPORTS } from "./reserved.js";
import { escapeName, foldCase, isIdentifier } from "./words.js";

/** The name under which each target namespace is exported, and by which a foreign `kind` is qualified. */
export function nameGroups(
  schemaSet: SchemaSet,
  surroundings: Surroundings,
  namerFor: NamerFor,
): Map<string, string> {
  const byNamespace = groupBy(schemaSet.documents, ({ targetNamespace }) => targetNamespace);
  const prefixes = namePrefixes(schemaSet);
  const requests = [...byNamespace].map(([namespace, own]) => {
    const document = own.find(({ isRoot }) => isRoot) ?? own[0];
    const asked = document && askedGroupOf(document, surroundings);
    const name = namerFor(document).avoiding(RESERVED_EXPORTS, asked ?? entryOf(prefixes, namespace));
    return { key: namespace, candidates: [name], rank: asked === undefined ? 1 : 0, tieBreak: namespace };
  });
  const names = allocateNames(requests, new Set(ROOT_EXPORTS.map(foldCase)), foldCase);
  return new Map([...prefixes.keys()].map((namespace) => [namespace, entryOf(names, namespace)]));
}

function askedGroupOf(document: SchemaDocument, surroundings: Surroundings): string | undefined {
  const { namespaceMap, namespaceRegex, namespaceRegexTrace } = surroundings.optionsFor(document);
  const { location, targetNamespace } = document;
  const partsOf = (name: string): string[] => name.replace(/^::/, "").split(/::|\//);
  const entry = namespaceMap.findLast((each) => each.slice(0, each.lastIndexOf("=")) === targetNamespace);
  const name =
    entry?.slice(targetNamespace.length + 1) ??
    new RegexStack(namespaceRegex, namespaceRegexTrace ? surroundings.trace : undefined).apply(
      "namespace",
      `${location} ${targetNamespace}`,
      (result) => result === "" || partsOf(result).every(isIdentifier),
    );
  // An empty name asks for the top level, where `index` has every name anyway.
  return name ? escapeName(partsOf(name).join("_")) : undefined;
}
