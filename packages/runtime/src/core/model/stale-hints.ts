import { XSI_NAMESPACE } from "@xsdbind/xml";
import type { AnyAttribute } from "./any-element.js";

/** Gives the namespace that has taken the place of another, or else that same one. */
export type NamespaceMove = (namespace: string) => string;

/** An attribute without its schema locations for the namespaces that have moved; none if nothing is left of it. */
export function withoutStaleHints(attribute: AnyAttribute, move: NamespaceMove): AnyAttribute[] {
  if (attribute.namespace !== XSI_NAMESPACE) return [attribute];
  if (attribute.name === "noNamespaceSchemaLocation") return move("") === "" ? [attribute] : [];
  if (attribute.name !== "schemaLocation") return [attribute];
  const value = attribute.value
    .replace(/(\S+)\s+\S+\s*/g, (pair, namespace: string) => (move(namespace) === namespace ? pair : ""))
    .trim();
  return value === "" ? [] : [{ ...attribute, value }];
}
