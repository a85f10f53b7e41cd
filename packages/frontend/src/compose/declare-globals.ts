import { BUILTIN_TYPES } from "@xsdbind/datatypes";
import { XSD_NAMESPACE } from "@xsdbind/xml";
import { expandName, globalName, type SchemaNode, tokensOf } from "../check/schema-node.js";
import type { Reporter } from "../diagnostics/reporter.js";
import { describeLocation } from "../diagnostics/wording.js";
import type { SchemaDocument } from "../graph/graph.js";
import { nameKey } from "../graph/name-key.js";
import { BUILTIN_SCHEMAS } from "./builtin-schemas.js";
import { symbolSpaceOf, type SymbolTable } from "./symbol-table.js";

/**
 * Enters a document's top-level components. A name may be defined once (part 1, 3.15.6, clause 2), but
 * published sets often hold two copies of one schema, and then the first definition serves.
 */
export function declareGlobals(schema: SchemaNode, symbols: SymbolTable, report: Reporter): void {
  const { document } = schema.source;
  const globals = schema.children.filter((node) => node.attributes.has("name") && !isBuiltinType(node));
  const clashes = new Map<SchemaDocument, [SchemaNode, SchemaNode][]>();
  for (const node of globals) {
    const first = symbols.namesakeOf(node);
    if (!first) {
      symbols.set(node);
      continue;
    }
    const pairs = clashes.get(first.source.document) ?? [];
    pairs.push([node, first]);
    clashes.set(first.source.document, pairs);
  }

  for (const [other, pairs] of clashes) {
    if (other !== document && BUILTIN_SCHEMAS.has(document.targetNamespace)) continue;
    // Each WSDL of a family carries the types that it shares with the others.
    const isInline = document.wsdl !== undefined || other.wsdl !== undefined;
    if (isInline && pairs.every(([node, first]) => isAlike(node, first))) continue;
    if (other !== document && isCopy(pairs, globals.length)) {
      const message = `this file repeats ${pairs.length} of the definitions in ${other.path}, which are used instead`;
      report.violation("duplicate-schema", schema.location, message);
      continue;
    }
    for (const [node, first] of pairs) {
      const message = `${symbolSpaceOf(node)} "${globalName(node).name}" is already defined at ${describeLocation(first.location)}`;
      report[(other !== document || isInline) && isAlike(node, first) ? "violation" : "error"](
        "duplicate-definition",
        node.location,
        message,
      );
    }
  }
}

/** The schema for schemas describes the built-in types once more. */
function isBuiltinType(node: SchemaNode): boolean {
  const { namespace, name } = globalName(node);
  if (namespace !== XSD_NAMESPACE || symbolSpaceOf(node) !== "type") return false;
  return name === "anyType" || BUILTIN_TYPES.some((type) => type.name === name);
}

/** Copies in circulation differ in details, so it is enough that most of the file is the same. */
function isCopy(pairs: readonly [SchemaNode, SchemaNode][], globalCount: number): boolean {
  const alike = pairs.filter(([node, first]) => isAlike(node, first)).length;
  // A schema in a WSDL is no copy in circulation: it is what its service speaks.
  const areBothNamed = pairs.every((pair) =>
    pair.every(({ source: { document } }) => document.isRoot || document.wsdl),
  );
  return alike * 2 > globalCount && (alike === pairs.length || !areBothNamed);
}

function isAlike(a: SchemaNode, b: SchemaNode | undefined): boolean {
  return (
    a.tag === b?.tag &&
    a.attributes.size === b.attributes.size &&
    [...a.attributes.keys()].every((name) => meaningOf(a, name) === meaningOf(b, name)) &&
    a.children.length === b.children.length &&
    a.children.every((child, index) => isAlike(child, b.children[index]))
  );
}

const REFERENCES = new Set(["type", "ref", "base", "itemType", "memberTypes", "substitutionGroup", "refer"]);

/** Copies may use different prefixes. */
function meaningOf(node: SchemaNode, attribute: string): string | undefined {
  const value = node.attributes.get(attribute);
  if (value === undefined || !REFERENCES.has(attribute)) return value;
  return tokensOf(value)
    .map((qName) => nameKey(expandName(node, qName)))
    .join();
}
