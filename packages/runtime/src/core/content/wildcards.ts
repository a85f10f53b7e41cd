import type { WildcardDefinition } from "../descriptors/definitions.js";
import { inNamespace, joinWithOr } from "../issues/wording.js";

/** Whether a wildcard takes a name, `##definedSibling` aside (XSD 1.1 Part 1, 3.10.4). */
export function allowsName(
  wildcard: WildcardDefinition,
  kind: "elements" | "attributes",
  namespace: string,
  local: string,
): boolean {
  return (
    allowsNamespace(wildcard, namespace) &&
    !wildcard.notNames?.some((name) => name[0] === namespace && name[1] === local) &&
    !wildcard.notDefined?.tables[kind].get(namespace, local)
  );
}

export function describeWildcard({ only, not }: WildcardDefinition, thing: string): string {
  if (only) return only.length > 0 ? `any ${thing} ${joinWithOr(only.map(inNamespace))}` : `no ${thing}`;
  const others = not?.filter((namespace) => namespace !== "").map((namespace) => `"${namespace}"`) ?? [];
  if (others.length > 0) return `any ${thing} in a namespace other than ${joinWithOr(others)}`;
  return not?.length ? `any ${thing} in a namespace` : `any ${thing}`;
}

function allowsNamespace(wildcard: WildcardDefinition, namespace: string): boolean {
  return wildcard.only ? wildcard.only.includes(namespace) : !wildcard.not?.includes(namespace);
}
