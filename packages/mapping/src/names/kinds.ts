import { type ElementDeclaration, nameKey, type Wildcard } from "@xsdbind/frontend";
import type { Context } from "../context.js";
import { type ElementField, occupantsOf, type Shape } from "../members/shape.js";
import { groupBy } from "../tables.js";
import { namedNamespacesOf } from "./root-elements.js";

type Term = ElementDeclaration | Wildcard;

export interface Kinds {
  /** Everything that a field's items can be, what extensions add included. */
  readonly termsByField: ReadonlyMap<ElementField, readonly Term[]>;
  /** An element has the same kind wherever it stands, so that the union of a substitution group can be shared. */
  kindOf(element: ElementDeclaration): string;
}

export function qualifiedName(groups: ReadonlyMap<string, string>, namespace: string, name: string): string {
  return `${groups.get(namespace) ?? (namespace === "" ? "unqualified" : namespace)}:${name}`;
}

/** Decides which elements need their namespace's group in their `kind`. */
export function nameKinds(
  shapes: Iterable<Shape>,
  heads: readonly ElementDeclaration[],
  groups: ReadonlyMap<string, string>,
): Kinds {
  const families = new Map<
    ElementField,
    { home: string; terms: Set<Term>; restricting: ElementDeclaration[] }
  >();
  for (const { type, destinations, base, members } of shapes) {
    for (const { field } of members.values()) {
      if (field.role !== "elements" || field.holds === "one" || families.has(field)) continue;
      families.set(field, { home: type.namespace, terms: new Set(), restricting: [] });
    }
    for (const [{ term }, { field, as }] of destinations) {
      if (!base || type.derivation === "extension") families.get(field)?.terms.add(term);
      else if (term.kind === "element" && as !== "any") families.get(field)?.restricting.push(term);
    }
  }

  const qualified = new Set<ElementDeclaration>();
  const qualifyClashes = (elements: readonly ElementDeclaration[], home: string): void => {
    for (const namesakes of groupBy(elements, ({ name }) => name).values()) {
      if (namesakes.every(({ namespace }) => namespace === namesakes[0]?.namespace)) continue;
      for (const element of namesakes) if (element.namespace !== home) qualified.add(element);
    }
  };
  const elementsIn = (terms: Iterable<Term>): ElementDeclaration[] =>
    [...terms].flatMap((term) => (term.kind === "element" ? occupantsOf(term) : []));
  for (const head of heads) qualifyClashes(occupantsOf(head), head.namespace);
  for (const [field, { home, terms }] of families)
    if (field.holds === "items") qualifyClashes(elementsIn(terms), home);
  for (const { terms, restricting } of families.values()) {
    if (restricting.length === 0 || qualified.size === 0) continue;
    const keys = new Set(
      elementsIn(terms).flatMap((element) => (qualified.has(element) ? nameKey(element) : [])),
    );
    for (const element of restricting) if (keys.has(nameKey(element))) qualified.add(element);
  }
  return {
    termsByField: new Map([...families].map(([field, { terms }]) => [field, [...terms]])),
    kindOf: (element) =>
      qualified.has(element) ? qualifiedName(groups, element.namespace, element.name) : element.name,
  };
}

/** On a clash, only a root in the namespace of a named schema keeps its bare name, and only if it is the one. */
export function kindsOfRoots({ schemaSet, groups, roots }: Context): Map<ElementDeclaration, string> {
  const named = namedNamespacesOf(schemaSet);
  const kinds = new Map<ElementDeclaration, string>();
  for (const namesakes of groupBy(roots, ({ name }) => name).values()) {
    const favoured =
      namesakes.length === 1 ? namesakes : namesakes.filter(({ namespace }) => named.has(namespace));
    for (const element of namesakes) {
      const isBare = favoured.length === 1 && favoured[0] === element;
      kinds.set(element, isBare ? element.name : qualifiedName(groups, element.namespace, element.name));
    }
  }
  return kinds;
}
