// A simple value cannot carry a note, so its holder does, by field and index.
import type { Fields } from "./fields.js";
import type { Note } from "./note.js";

/** The notes of one field's values. */
export interface MemberNotes {
  readonly byIndex: Map<number, Note>;
  /** The array as it was read, to tell later where each value went. */
  values?: readonly unknown[];
}

export function memberNoteOf(note: Note | undefined, field: string, index: number): Note | undefined {
  return note?.members?.get(field)?.byIndex.get(index);
}

export function setMemberNote(note: Note, field: string, index: number, member: Note): void {
  needMemberNotes(note, field).byIndex.set(index, member);
}

export function needMemberNotes(note: Note, field: string): MemberNotes {
  note.members ??= new Map();
  let notes = note.members.get(field);
  if (!notes) note.members.set(field, (notes = { byIndex: new Map() }));
  return notes;
}

/** The note of an object, with its members' notes and kept nodes at the indexes that their values have now. */
export function realigned(note: Note | undefined, object: Fields): Note | undefined {
  if (!note?.members) return note;
  const members = new Map(note.members);
  let { kept } = note;
  for (const [field, { byIndex, values }] of note.members) {
    const current = object[field];
    if (!values || !Array.isArray(current)) continue;
    const moved = new Map<number, Note>();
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
  return { ...note, members, ...(kept && { kept }) };
}

/** For each value, the index that it had before, or that of the value which it replaced; else -1. */
function originsOf(now: readonly unknown[], before: readonly unknown[]): number[] {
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
