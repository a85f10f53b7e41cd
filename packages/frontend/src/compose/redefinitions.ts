// Part 1, 4.2.2: a redefinition takes over a name everywhere, but for its own reference to what it replaces.
import { expandName, globalName, type SchemaNode } from "../check/schema-node.js";
import type { Reporter } from "../diagnostics/reporter.js";
import { describeLocation, suggestion } from "../diagnostics/wording.js";
import type { SchemaDocument } from "../graph/graph.js";
import { nameKey } from "../graph/name-key.js";
import type { Redefine } from "./document-loader.js";
import { symbolSpaceOf, type SymbolTable } from "./symbol-table.js";

export interface Redefinition {
  readonly replacement: SchemaNode;
  readonly original: SchemaNode;
  /** The nodes in the replacement whose `base` or `ref` means the original. */
  readonly selfReferences: readonly SchemaNode[];
}

export function applyRedefine(
  { node, target }: Redefine,
  symbols: SymbolTable,
  report: Reporter,
): Redefinition[] {
  const redefinitions: Redefinition[] = [];
  const redefined = includedBy(target);
  for (const replacement of node.children) {
    const { tag, location } = replacement;
    const { name } = globalName(replacement);
    if (name === "") continue;
    const original = symbols.namesakeOf(replacement);
    if (original?.tag !== tag) {
      const names = symbols.all(symbolSpaceOf(replacement)).map((other) => globalName(other).name);
      const message = `"${target.location}" has no ${tag} "${name}" to redefine${suggestion(name, names) ?? ""}`;
      report.error("invalid-redefinition", location, message);
      continue;
    }
    if (!redefined.has(original.source.document)) {
      const message = `${tag} "${name}" comes from ${describeLocation(original.location)}; expected it to come from "${target.location}"`;
      report.violation("conflicting-redefinition", location, message);
    }
    if (restsOn(original.source.document, node.source.document)) {
      const message = `the redefinition of ${tag} "${name}" leads back to this file; expected the original to be defined in "${target.location}"`;
      report.violation("conflicting-redefinition", location, message);
    }
    const selfReferences = selfReferencesOf(replacement);
    if (selfReferences.length > 1) {
      const message = `the redefinition of ${tag} "${name}" refers to the original ${selfReferences.length} times; expected at most once`;
      report.violation("invalid-redefinition", location, message);
    }
    for (const reference of selfReferences.filter((candidate) => !occursOnce(candidate))) {
      const message = `the reference to the original group "${name}" is optional or repeats; expected minOccurs and maxOccurs to be 1`;
      report.violation("invalid-redefinition", reference.location, message);
    }
    if (symbolSpaceOf(replacement) === "type" && selfReferences.length === 0) {
      report.violation(
        "invalid-redefinition",
        location,
        `the redefinition of type "${name}" must have that type as its base`,
      );
    }
    symbols.set(replacement);
    redefinitions.push({ replacement, original, selfReferences });
  }
  return redefinitions;
}

function restsOn(origin: SchemaDocument, redefining: SchemaDocument): boolean {
  return (
    origin === redefining ||
    origin.references.some(({ kind, document }) => kind === "redefine" && document === redefining)
  );
}

/** src-redefine 6.1.2. */
function occursOnce({ attributes }: SchemaNode): boolean {
  return ["minOccurs", "maxOccurs"].every((bound) => Number(attributes.get(bound) ?? 1) === 1);
}

function includedBy(start: SchemaDocument): Set<SchemaDocument> {
  const documents = new Set([start]);
  for (const { references } of documents) {
    for (const { kind, document } of references) if (kind !== "import") documents.add(document);
  }
  return documents;
}

function selfReferencesOf(replacement: SchemaNode): SchemaNode[] {
  const key = nameKey(globalName(replacement));
  const isType = symbolSpaceOf(replacement) === "type";
  const search = (node: SchemaNode): SchemaNode[] => {
    if (["element", "attribute", "simpleType"].includes(node.tag)) return [];
    const reference = isType
      ? node.attributes.get("base")
      : node.tag === replacement.tag
        ? node.attributes.get("ref")
        : undefined;
    if (reference === undefined) return node.children.flatMap(search);
    return nameKey(expandName(node, reference)) === key ? [node] : [];
  };
  return replacement.children.flatMap(search);
}
