import type { SchemaDocument, SchemaSet } from "@xsdbind/frontend";
import { XML_NAMESPACE } from "@xsdbind/xml";
import type { Surroundings } from "../options.js";
import { RegexStack } from "../regex/index.js";
import { allocateNames, compareText, entryOf, groupBy } from "./allocate.js";
import type { NamerFor } from "./namer.js";
import { avoiding, RESERVED_EXPORTS } from "./reserved.js";
import { camelCase, escapeName, isIdentifier } from "./words.js";

/** Prefixes that say "this schema", and nothing about which. */
const EMPTY_PREFIX = /^(?:tns|ns|this|target|p)?\d*$/;
const VERSION = /^(?:v|version)?[\d._-]*$|^(?:xsd|schema|schemas|ns|xmlns|main|model)$/i;

/** The names that `index` exports beside the groups. */
export const ROOT_EXPORTS = [
  "anyRoot",
  "AnyRoot",
  "AnyRootInit",
  "parseAnyRoot",
  "serializeAnyRoot",
] as const;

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
  const names = allocateNames(requests, new Set(ROOT_EXPORTS.map(fold)), fold);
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

/** Groups become file names too. */
function fold(name: string): string {
  return name.toLowerCase();
}

/** The prefix that each target namespace is written with, and the name of its group unless an option gives one. */
export function namePrefixes({ documents }: SchemaSet): Map<string, string> {
  const declarations = groupBy(
    documents.flatMap((document) => document.prefixes),
    ([, namespace]) => namespace,
  );
  const requests = [...groupBy(documents, (document) => document.targetNamespace)].map(([namespace, own]) => {
    const prefixes = (declarations.get(namespace) ?? []).map(([prefix]) => prefix);
    const candidates = [
      ...commonest(prefixes.filter((prefix) => !EMPTY_PREFIX.test(prefix))),
      ...namesFromUri(namespace),
    ];
    return {
      key: namespace,
      candidates: candidates.map((name) => avoiding(RESERVED_EXPORTS, camelCase(name))),
      rank: namespace === XML_NAMESPACE || own.some((document) => document.isRoot) ? 0 : 1,
      tieBreak: namespace,
      yields: true,
    };
  });
  return allocateNames(requests, new Set(ROOT_EXPORTS.map(fold)), fold);
}

/** The namespaces of the schemas that the user named, which win clashes. */
export function namedNamespacesOf({ documents }: SchemaSet): Set<string> {
  return new Set(documents.filter(({ isRoot }) => isRoot).map(({ targetNamespace }) => targetNamespace));
}

function commonest(prefixes: readonly string[]): string[] {
  return [...groupBy(prefixes, (prefix) => prefix)]
    .toSorted(([a, usesOfA], [b, usesOfB]) => usesOfB.length - usesOfA.length || compareText(a, b))
    .slice(0, 1)
    .map(([prefix]) => prefix);
}

/** The last part of a URI that is more than a version; then that part with the version. */
function namesFromUri(namespace: string): string[] {
  if (namespace === "") return ["unqualified"];
  if (namespace === XML_NAMESPACE) return ["xml"];
  const parts = namespace
    .replace(/\.xsd$/i, "")
    .split(/[/:#?]+/)
    .filter(Boolean);
  const last = parts.findLastIndex((part) => !VERSION.test(part));
  const stem = (parts[last] ?? "ns").replace(/^www\./, "").slice(0, 60);
  return [stem, [stem, ...parts.slice(last + 1)].join("-").slice(0, 80)];
}
