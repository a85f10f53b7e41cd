import { canRepeat, commonGroup, type LeafNode } from "./content-tree.js";
import type { ElementField, Destination } from "./shape.js";

/** The fields as the leaves first name them. */
export function firstNamedOf(destinations: ReadonlyMap<LeafNode, Destination>): ElementField[] {
  return [...new Set([...destinations.values()].map(({ field }) => field))];
}

/** An order of the fields that every valid document follows; undefined if there is none. */
export function writeOrderOf(destinations: ReadonlyMap<LeafNode, Destination>): ElementField[] | undefined {
  const fields = firstNamedOf(destinations);
  const leaves = [...destinations];
  if (fields.length < 2) return fields;
  if (leaves.some(([leaf]) => leaf.ancestors.some(({ kind }) => kind === "all"))) return undefined;
  if (fields.length === leaves.length && leaves.every(([leaf]) => !leaf.ancestors.some(canRepeat)))
    return fields;

  const predecessors = new Map(fields.map((field) => [field, new Set<ElementField>()]));
  for (const [index, [later, { field }]] of leaves.entries()) {
    for (const [earlier, { field: earlierField }] of leaves.slice(0, index)) {
      const group = earlierField === field ? undefined : commonGroup(earlier, later);
      if (group && canRepeat(group)) return undefined;
      if (group?.kind === "sequence") predecessors.get(field)?.add(earlierField);
    }
  }
  const order = new Set<ElementField>();
  while (order.size < fields.length) {
    const next = fields.find(
      (field) => !order.has(field) && [...(predecessors.get(field) ?? [])].every((each) => order.has(each)),
    );
    if (!next) return undefined;
    order.add(next);
  }
  return [...order];
}
