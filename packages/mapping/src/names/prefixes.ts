import type { SchemaSet } from "@xsdbind/frontend";
import { XML_NAMESPACE } from "@xsdbind/xml";
import { groupBy } from "../tables.js";
import { allocateNames, compareText } from "./allocate.js";
import { avoiding, RESERVED_EXPORTS, ROOT_EXPORTS } from "./reserved.js";
import { camelCase, foldCase } from "./words.js";

/** Prefixes that say "this schema", and nothing about which. */
const EMPTY_PREFIX = /^(?:tns|ns|this|target|p)?\d*$/;
/** Those that SOAP toolkits make up. */
const TOOLKIT_PREFIX = /^(?:(?:s|q|i|ax|xsd?|sch)\d+|impl|intf|typens|wsdlns)$/;
const VERSION = /^(?:v|version)?[\d._-]*$|^(?:xsd|schema|schemas|ns|xmlns|main|model)$/i;

/** The prefix that each target namespace is written with, and the name of its group unless an option gives one. */
export function namePrefixes({ documents }: SchemaSet): Map<string, string> {
  const declarations = groupBy(
    documents.flatMap(({ prefixes, wsdl }) =>
      prefixes.filter(([prefix]) => !(wsdl && TOOLKIT_PREFIX.test(prefix))),
    ),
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
  return allocateNames(requests, new Set(ROOT_EXPORTS.map(foldCase)), foldCase);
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
