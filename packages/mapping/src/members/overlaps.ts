import { nameKey } from "@xsdbind/frontend";
import { groupBy } from "../tables.js";
import { type ElementField, occupantsOf, type Shape } from "./shape.js";

/** The sets of fields that are linked by an element which can land in more than one, each in document order. */
export function overlapsOf(shape: Shape): ElementField[][] {
  const fields = shape.order ?? shape.firstNamed;
  if (fields.length < 2) return [];
  const firstHolders = new Map<string, ElementField>();
  // A forest, in which the fields of one set have the same root.
  const parents = new Map<ElementField, ElementField>();
  const rootOf = (field: ElementField): ElementField => {
    for (let parent = parents.get(field); parent; parent = parents.get(field)) field = parent;
    return field;
  };
  for (const field of fields) {
    for (const term of field.terms) {
      for (const key of term.kind === "wildcard" ? ["#any"] : occupantsOf(term).map(nameKey)) {
        const first = firstHolders.get(key);
        if (!first) firstHolders.set(key, field);
        else if (rootOf(first) !== rootOf(field)) parents.set(rootOf(field), rootOf(first));
      }
    }
  }
  return parents.size === 0 ? [] : [...groupBy(fields, rootOf).values()].filter((set) => set.length > 1);
}
