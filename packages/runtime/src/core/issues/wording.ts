// How messages name things, and what they suggest.
import { nearestName, type SuggestionBudget } from "@xsdbind/datatypes";
import type { ExpandedName } from "../content/name-table.js";

const MOST_LISTED = 8;

/** "a, b or c", cut short if there are many. */
export function joinWithOr(all: readonly string[]): string {
  const items = [...new Set(all)];
  if (items.length > MOST_LISTED + 1) {
    return `${items.slice(0, MOST_LISTED).join(", ")} or one of ${items.length - MOST_LISTED} others`;
  }
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} or ${items.at(-1)}` : (items[0] ?? "nothing");
}

export function inNamespace(namespace: string): string {
  return namespace === "" ? "in no namespace" : `in the namespace "${namespace}"`;
}

/** The whole message about a known name in another namespace; else undefined. */
export function describeWrongNamespace(
  found: ExpandedName,
  known: readonly ExpandedName[],
  shown: string,
): string | undefined {
  const namespaces = known.filter(({ local }) => local === found.local).map(({ namespace }) => namespace);
  if (namespaces.length === 0 || namespaces.includes(found.namespace)) return undefined;
  return `found ${shown} ${inNamespace(found.namespace)}, expected it ${joinWithOr(namespaces.map(inNamespace))}`;
}

/** The end of a message about a name that is nearly one of the known ones; else empty. */
export function suggestName(
  found: ExpandedName,
  known: readonly ExpandedName[],
  show: (local: string) => string,
  budget: SuggestionBudget,
): string {
  if (!budget.spend(known.length)) return "";
  const twin = known.find(({ local }) => local === found.local);
  if (twin) {
    if (twin.namespace === found.namespace) return "";
    return `; ${show(found.local)} is ${inNamespace(found.namespace)} here, but belongs ${inNamespace(twin.namespace)}`;
  }
  const nearest = nearestName(
    found.local,
    known.map(({ local }) => local),
    budget,
  );
  return nearest === undefined ? "" : `; did you mean ${show(nearest)}?`;
}

/** Whether a name is a slip for another. It takes no budget, as it decides which issues there are. */
export function isSlipFor(found: ExpandedName, meant: ExpandedName): boolean {
  if (found.local === meant.local) return found.namespace !== meant.namespace;
  return nearestName(found.local, [meant.local]) !== undefined;
}

export function showElement(local: string): string {
  return `<${local}>`;
}

export function showQuoted(local: string): string {
  return `"${local}"`;
}
