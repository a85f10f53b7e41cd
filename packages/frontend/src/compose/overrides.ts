// XSD 1.1 part 1, 4.2.5: an override replaces a definition in its target and in all that the target includes.
import { childrenOf, globalName, type SchemaNode, type SchemaSource } from "../check/schema-node.js";
import type { Reporter } from "../diagnostics/reporter.js";
import { describeLocation } from "../diagnostics/wording.js";
import type { LoadedDocument } from "./document-set.js";

/** What stands in the place of each definition that is overridden: more than one node is a conflict. */
type Overrides = ReadonlyMap<SchemaNode, readonly SchemaNode[]>;

/** The children of each `override` element, by key. */
type Replacements = ReadonlyMap<SchemaNode, ReadonlyMap<string, SchemaNode>>;

export function resolveOverrides(documents: readonly LoadedDocument[], report: Reporter): Overrides {
  const replacements: Replacements = new Map(
    documents.flatMap(({ schema }) =>
      childrenOf(schema, "override").map((node) => [node, replacementsIn(node, report)] as const),
    ),
  );
  const overrides = new Map<SchemaNode, SchemaNode[]>();
  if (replacements.size === 0) return overrides;

  const starts = startsOf(documents);
  const definitions = new Map(documents.map((loaded) => [loaded, definitionsIn(loaded.schema)]));
  for (const key of new Set([...replacements.values()].flatMap((nodes) => [...nodes.keys()]))) {
    for (const [loaded, winners] of winnersOf(key, starts, replacements)) {
      for (const original of definitions.get(loaded)?.get(key) ?? []) {
        const nodes = [...winners].map((winner) => (winner ? transplant(winner, original) : original));
        overrides.set(original, nodes);
      }
    }
  }
  return overrides;
}

/** A `schema` or `redefine` element with the overrides in place. */
export function applyOverrides(parent: SchemaNode, overrides: Overrides): SchemaNode {
  if (overrides.size === 0) return parent;
  return { ...parent, children: parent.children.flatMap((child) => overrides.get(child) ?? child) };
}

function keyOf(node: SchemaNode): string {
  return `${node.tag} ${globalName(node).name}`;
}

function replacementsIn(override: SchemaNode, report: Reporter): Map<string, SchemaNode> {
  const nodes = new Map<string, SchemaNode>();
  for (const node of override.children) {
    const first = nodes.get(keyOf(node));
    if (first) {
      const message = `${node.tag} "${globalName(node).name}" is already overridden at ${describeLocation(first.location)}`;
      report.error("duplicate-definition", node.location, message);
    } else {
      nodes.set(keyOf(node), node);
    }
  }
  return nodes;
}

function definitionsIn(schema: SchemaNode): Map<string, SchemaNode[]> {
  const definitions = new Map<string, SchemaNode[]>();
  for (const node of schema.children.flatMap((child) =>
    child.tag === "redefine" ? child.children : child,
  )) {
    const key = keyOf(node);
    const namesakes = definitions.get(key) ?? [];
    namesakes.push(node);
    definitions.set(key, namesakes);
  }
  return definitions;
}

/** The named documents, but for those that another brings in: naming a file does not undo its override. */
function startsOf(documents: readonly LoadedDocument[]): Set<LoadedDocument> {
  const starts = new Set<LoadedDocument>();
  const covered = new Set<LoadedDocument>();
  for (const root of documents) {
    if (!root.document.isRoot || covered.has(root)) continue;
    const reached = new Set([root]);
    for (const loaded of reached) {
      covered.add(loaded);
      starts.delete(loaded);
      for (const target of loaded.targets.values()) reached.add(target);
    }
    starts.add(root);
  }
  return starts;
}

/**
 * The outermost replacement of one name on each way to each document; undefined for a way that has none.
 * Following one name at a time keeps the work polynomial, and ends on cycles.
 */
function winnersOf(
  key: string,
  starts: ReadonlySet<LoadedDocument>,
  replacements: Replacements,
): Map<LoadedDocument, Set<SchemaNode | undefined>> {
  const winners = new Map<LoadedDocument, Set<SchemaNode | undefined>>();
  const pending = [...starts].map((start): [LoadedDocument, SchemaNode | undefined] => [start, undefined]);
  for (const [loaded, winner] of pending) {
    const known = winners.get(loaded) ?? new Set();
    if (known.has(winner)) continue;
    winners.set(loaded, known.add(winner));
    for (const [node, target] of loaded.targets) {
      const isTransitive = node.tag === "include" || node.tag === "override";
      pending.push([target, isTransitive ? (winner ?? replacements.get(node)?.get(key)) : undefined]);
    }
  }
  return winners;
}

/** A replacement is read with the defaults of the document that it lands in. */
function transplant(replacement: SchemaNode, { source: host }: SchemaNode): SchemaNode {
  const source: SchemaSource = {
    ...replacement.source,
    schema: host.schema,
    defaultOpenContent: host.defaultOpenContent,
    importedNamespaces: new Set([...host.importedNamespaces, ...replacement.source.importedNamespaces]),
  };
  const copy = (node: SchemaNode): SchemaNode => ({ ...node, source, children: node.children.map(copy) });
  return copy(replacement);
}
