import { XSI_NAMESPACE } from "@xsdbind/xml";
import type { AnyAttribute } from "./any-element.js";

/** Gives the namespace that has taken the place of another, or else that same one. */
export type NamespaceMove = (namespace: string) => string;

/** Whether an attribute is one of the two that say where schemas are (Part 1, 2.6.3). */
export function isSchemaHint(namespace: string | undefined, local: string): boolean {
  return namespace === XSI_NAMESPACE && (local === "schemaLocation" || local === "noNamespaceSchemaLocation");
}

/** An attribute without its schema locations for the namespaces that have moved; none if nothing is left of it. */
export function withoutStaleHints(attribute: AnyAttribute, move: NamespaceMove): AnyAttribute[] {
  if (!isSchemaHint(attribute.namespace, attribute.name)) return [attribute];
  if (attribute.name === "noNamespaceSchemaLocation") return move("") === "" ? [attribute] : [];
  const value = attribute.value
    .replace(/(\S+)\s+\S+\s*/g, (pair, namespace: string) => (move(namespace) === namespace ? pair : ""))
    .trim();
  return value === "" ? [] : [{ ...attribute, value }];
}
