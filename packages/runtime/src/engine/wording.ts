// How messages name things, and what they suggest.
import { nearestName, type SuggestionBudget } from "@xsdbind/datatypes";
import type { WildcardDefinition } from "../descriptors/definitions.js";
import type { TypeDescriptor } from "../descriptors/descriptors.js";
import { type Field, TEXT_KIND } from "../plan/child.js";
import type { ExpandedName } from "../plan/name-table.js";
import { nameOfType } from "../plan/subtypes.js";
import { listOf } from "../issues/list-of.js";

export { listOf };

export function inNamespace(namespace: string): string {
  return namespace === "" ? "in no namespace" : `in the namespace "${namespace}"`;
}

export function describeType(type: TypeDescriptor): string {
  const { local } = nameOfType(type);
  return local === undefined ? "its anonymous type" : `the type ${local}`;
}

export function describeWildcard({ only, not }: WildcardDefinition, thing: string): string {
  if (only) return only.length > 0 ? `any ${thing} ${listOf(only.map(inNamespace))}` : `no ${thing}`;
  const others = not?.filter((namespace) => namespace !== "").map((namespace) => `"${namespace}"`) ?? [];
  if (others.length > 0) return `any ${thing} in a namespace other than ${listOf(others)}`;
  return not?.length ? `any ${thing} in a namespace` : `any ${thing}`;
}

/** What a tagged field can hold. */
export function describeItems({ children, holdsText }: Field): string {
  const kinds = [...(holdsText ? [TEXT_KIND] : []), ...children.keys()];
  return `{ kind, value } of the kind ${listOf(kinds.map(showQuoted))}`;
}

/** The whole message about a known name in another namespace; else undefined. */
export function describeWrongNamespace(
  found: ExpandedName,
  known: readonly ExpandedName[],
  shown: string,
): string | undefined {
  const namespaces = known.filter(({ local }) => local === found.local).map(({ namespace }) => namespace);
  if (namespaces.length === 0 || namespaces.includes(found.namespace)) return undefined;
  return `found ${shown} ${inNamespace(found.namespace)}, expected it ${listOf(namespaces.map(inNamespace))}`;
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
