import type { WildcardDefinition } from "../descriptors/definitions.js";
import { allowsNamespace } from "./child.js";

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
