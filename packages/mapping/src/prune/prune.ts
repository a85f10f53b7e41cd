import type { GraphPart } from "@xsdbind/frontend";
import type { Context } from "../context.js";
import { Hierarchy } from "../members/hierarchy.js";
import { nameKinds } from "../names/kinds.js";

/**
 * The decisions about what was reached. They were made for the whole set, so pruning changes no name, `kind` or
 * `$type`, in programs or in stored models.
 */
export function prune(whole: Context, reached: ReadonlySet<GraphPart>): Context {
  const keep = <Each extends GraphPart>(all: readonly Each[]): Each[] =>
    all.filter((each) => reached.has(each));
  const schemaSet = {
    ...whole.schemaSet,
    types: keep(whole.schemaSet.types),
    elements: keep(whole.schemaSet.elements),
    attributes: keep(whole.schemaSet.attributes),
  };
  const inventory = {
    ...whole.inventory,
    types: whole.inventory.types.filter(({ type }) => reached.has(type)),
    complexTypes: keep(whole.inventory.complexTypes),
    anonymousAlternatives: keep(whole.inventory.anonymousAlternatives),
  };
  const shapes = new Map([...whole.shapes].filter(([type]) => reached.has(type)));
  const { termsByField } = nameKinds(shapes.values(), schemaSet.elements, whole.groups);
  return {
    ...whole,
    schemaSet,
    synthetic: { elements: keep(whole.synthetic.elements), wrappers: keep(whole.synthetic.wrappers) },
    inventory,
    shapes,
    hierarchy: new Hierarchy(schemaSet, inventory.anonymousAlternatives),
    kinds: { ...whole.kinds, termsByField },
  };
}
