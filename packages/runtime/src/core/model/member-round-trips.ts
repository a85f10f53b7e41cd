// A simple value cannot carry round-trip data, so its holder does, by field and index.
import type { Field } from "../content/field.js";
import type { Fields } from "./fields.js";
import type { RoundTrip } from "./round-trip.js";

/** The round-trip data of one field's values. */
export interface MemberRoundTrips {
  readonly byIndex: Map<number, RoundTrip>;
  /** The array as it was read, to tell later where each value went. */
  values?: readonly unknown[];
}

export function memberRoundTripOf(
  roundTrip: RoundTrip | undefined,
  field: string,
  index: number,
): RoundTrip | undefined {
  return roundTrip?.members?.get(field)?.byIndex.get(index);
}

export function setMemberRoundTrip(
  roundTrip: RoundTrip,
  field: string,
  index: number,
  member: RoundTrip,
): void {
  needMemberRoundTrips(roundTrip, field).byIndex.set(index, member);
}

function needMemberRoundTrips(roundTrip: RoundTrip, field: string): MemberRoundTrips {
  roundTrip.members ??= new Map();
  let ofField = roundTrip.members.get(field);
  if (!ofField) roundTrip.members.set(field, (ofField = { byIndex: new Map() }));
  return ofField;
}

/** An object's round-trip data, with that of its members and its kept nodes at the indexes that their values have now. */
export function realigned(roundTrip: RoundTrip | undefined, object: Fields): RoundTrip | undefined {
  if (!roundTrip?.members) return roundTrip;
  const members = new Map(roundTrip.members);
  let { kept } = roundTrip;
  for (const [field, { byIndex, values }] of roundTrip.members) {
    const current = object[field];
    if (!values || !Array.isArray(current)) continue;
    const moved = new Map<number, RoundTrip>();
    const indexes: number[] = [];
    for (const [index, origin] of originsOf(current, values).entries()) {
      if (origin >= 0) indexes[origin] = index;
      const member = byIndex.get(origin);
      if (member) moved.set(index, member);
    }
    members.set(field, { byIndex: moved });
    // What stood before a removed value now stands before the next one.
    for (let origin = values.length - 1; origin >= 0; origin--)
      indexes[origin] ??= indexes[origin + 1] ?? current.length;
    kept = kept?.map((each) => (each.field === field ? { ...each, index: indexes[each.index] ?? 0 } : each));
  }
  return { ...roundTrip, members, ...(kept && { kept }) };
}

/** For each value, the index that it had before, or that of the value which it replaced; else -1. */
export function originsOf(now: readonly unknown[], before: readonly unknown[]): number[] {
  const shift = before.length - now.length;
  // Equal values are told apart by position: first from the start, then from the end.
  const origins = Array.from(now, () => -1);
  const taken = new Set<number>();
  const take = (index: number, origin: number | undefined): void => {
    if (origin === undefined || origin < 0 || origins[index] !== -1 || taken.has(origin)) return;
    origins[index] = origin;
    taken.add(origin);
  };
  const holds = (index: number, origin: number): boolean => Object.is(now[index], before[origin]);
  if (shift === 0) for (const index of now.keys()) if (holds(index, index)) take(index, index);
  for (let index = 0; index < now.length && holds(index, index); index++) take(index, index);
  for (let index = now.length - 1; index >= 0 && holds(index, index + shift); index--)
    take(index, index + shift);

  const free = new Map<unknown, number[]>();
  for (let origin = before.length - 1; origin >= 0; origin--) {
    if (taken.has(origin)) continue;
    if (!free.has(before[origin])) free.set(before[origin], []);
    free.get(before[origin])?.push(origin);
  }
  for (const [index, value] of now.entries()) if (origins[index] === -1) take(index, free.get(value)?.pop());
  for (const index of now.keys()) take(index, index);
  return origins;
}

/** Remembers the arrays as they are now, so that what is kept for their values can follow them through changes. */
export function rememberArrays(
  roundTrip: RoundTrip,
  object: Fields,
  fields: ReadonlyMap<string, Field>,
): void {
  for (const { field } of roundTrip.kept ?? [])
    if (field !== undefined) needMemberRoundTrips(roundTrip, field);
  for (const [name, ofField] of roundTrip.members ?? []) {
    const values = object[name];
    if (fields.get(name)?.isArray && Array.isArray(values)) ofField.values = [...values];
  }
}
