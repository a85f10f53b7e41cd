// The phrases that messages share.
import { nearestName, textOf } from "@xsdbind/datatypes";
import type { Facet, Particle, SourceLocation, TypeDefinition } from "../graph/graph.js";

export function describeNamespace(namespace: string): string {
  return namespace === "" ? "no namespace" : `namespace "${namespace}"`;
}

export function describeType(type: TypeDefinition): string {
  return type.name === undefined ? "an anonymous type" : `type "${type.name}"`;
}

export function describeFacet({ name, value }: Facet): string {
  return `<${name}> ${textOf(value)}`;
}

export function describeLocation({ file, line, column }: SourceLocation): string {
  return `${file}:${line}:${column}`;
}

export function listAlternatives(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} or ${items.at(-1)}`;
}

/** The end of a message that offers the nearest name, if there is one. */
export function suggestion(name: string, candidates: Iterable<string>): string | undefined {
  const nearest = nearestName(name, candidates);
  return nearest && `; did you mean "${nearest}"?`;
}

export function describeTerm(term: Particle["term"]): string {
  if (term.kind === "element") return `element "${term.name}"`;
  return term.kind === "wildcard" ? "the wildcard" : `the <${term.kind}>`;
}
