// The order of an object's children where its fields alone do not tell it.
import type { Field } from "../content/field.js";
import type { Particle } from "../content/particle.js";
import type { AnyNode } from "../model/any-element.js";
import type { KeptNode, RoundTrip } from "../model/round-trip.js";
import type { TypePlan } from "../plan/type-plan.js";

/** One value of a field, or a node that was kept. */
export type Entry =
  | { readonly field: Field; readonly index: number; readonly value: unknown }
  | { readonly field: undefined; readonly node: AnyNode };

/** `valuesIn` gives the values of a field, none if it is absent. */
export function orderedEntries(
  type: TypePlan,
  roundTrip: RoundTrip | undefined,
  valuesIn: (field: Field) => readonly unknown[],
  keepsOrder: boolean = type.keepsOrder,
): Entry[] {
  const values = type.fields.map(valuesIn);
  const entries = keepsOrder ? inOpenOrder(type, roundTrip, values) : entriesOf(type.fields, values);
  return roundTrip?.kept ? withKeptNodes(entries, roundTrip.kept, type) : entries;
}

/** By the position of their field. */
type Values = readonly (readonly unknown[])[];

/** Leaves out the first values of each field that are `done`. */
function entriesOf(fields: Iterable<Field>, values: Values, done?: readonly number[]): Entry[] {
  const entries: Entry[] = [];
  for (const field of fields) {
    const all = values[field.position] ?? [];
    for (let index = done?.[field.position] ?? 0; index < all.length; index++)
      entries.push({ field, index, value: all[index] });
  }
  return entries;
}

function inOpenOrder(type: TypePlan, roundTrip: RoundTrip | undefined, values: Values): Entry[] {
  const entries: Entry[] = [];
  const done = values.map(() => 0);
  let hasRemovals = false;
  for (const name of roundTrip?.order ?? []) {
    const field = type.model.fields.get(name);
    const all = (field && values[field.position]) ?? [];
    if (field && done[field.position]! < all.length) {
      const index = done[field.position]!++;
      entries.push({ field, index, value: all[index] });
    } else hasRemovals = true;
  }
  const added = entriesOf(type.fields, values, done);
  const { root } = type.model;
  const isAnyOrderValid = root.kind === "all" || root.particles.some((part) => part.kind === "all");
  if (added.length === 0 && (isAnyOrderValid || !hasRemovals)) return entries;
  if (isAnyOrderValid) return entries.concat(added);
  const present = new Set(type.fields.filter(({ position }) => values[position]?.length));
  return entriesOf(new Set([...branchFields(root, present), ...present]), values);
}

/** The fields under a particle in order, taking at each choice the branch that fits the present ones best. */
function branchFields(particle: Particle, present: ReadonlySet<Field>): Field[] {
  if (particle.kind === "leaf") return particle.children.slice(0, 1).map((child) => child.field);
  const branches = particle.particles.map((each) => branchFields(each, present));
  if (particle.kind !== "choice" || particle.max > 1) return branches.flat();
  const scores = branches.map((fields, index) => {
    const covered = fields.filter((field) => present.has(field)).length;
    const branch = particle.particles[index];
    return 2 * covered + (branch && isSatisfied(branch, present) ? 1 : 0);
  });
  return branches[scores.indexOf(Math.max(...scores))] ?? [];
}

function isSatisfied(particle: Particle, present: ReadonlySet<Field>): boolean {
  if (particle.min === 0) return true;
  if (particle.kind === "leaf") return particle.children.some((child) => present.has(child.field));
  const check = (each: Particle): boolean => isSatisfied(each, present);
  return particle.kind === "choice" ? particle.particles.some(check) : particle.particles.every(check);
}

/** Puts each kept node before the value that it stood before, or where that value would be. */
function withKeptNodes(entries: readonly Entry[], kept: readonly KeptNode[], type: TypePlan): Entry[] {
  const positions = new Map<string | undefined, number[]>();
  for (const [position, { field }] of entries.entries()) {
    if (!positions.has(field?.name)) positions.set(field?.name, []);
    positions.get(field?.name)?.push(position);
  }
  const afterField = (name: string | undefined): number => {
    const rank = type.fields.findIndex((field) => field.name === name);
    const later = rank < 0 ? [] : type.fields.slice(rank + 1);
    return (
      later.map((field) => positions.get(field.name)?.[0]).find((at) => at !== undefined) ?? entries.length
    );
  };
  const before: Entry[][] = Array.from({ length: entries.length + 1 }, () => []);
  for (const { node, field, index } of kept) {
    before[positions.get(field)?.[index] ?? afterField(field)]?.push({ field: undefined, node });
  }
  return before.flatMap((nodes, position) => nodes.concat(entries[position] ?? []));
}
