import type { Note } from "../model/note.js";

/** What a note can belong to: an `AnyElement`, a `{ kind, value }`, a field's simple value, or an object. */
export type NoteHolder = "any" | "value" | "member" | "object";

/** `given` needs no key, since an attribute is stored just if it was given or differs from its default. */
export type StoredNote = Omit<Note, "given">;

const ALL: readonly NoteHolder[] = ["any", "value", "member", "object"];
const TYPED: readonly NoteHolder[] = ["value", "member", "object"];

/** The parts of a note, and the keys that are stored beside them. */
const HOLDERS: Record<keyof StoredNote | "version" | "scope" | "field" | "index", readonly NoteHolder[]> = {
  version: ALL,
  namespaces: ALL,
  layout: ALL,
  document: ALL,
  lenient: ["any"],
  scope: ["any"],
  prefix: TYPED,
  attributes: TYPED,
  unknownAttributes: TYPED,
  type: TYPED,
  text: TYPED,
  wasEmpty: TYPED,
  kept: TYPED,
  keptIn: TYPED,
  field: ["member"],
  index: ["member"],
  members: ["object"],
  order: ["object"],
};

const keysByHolder: Partial<Record<NoteHolder, readonly string[]>> = {};

/** The keys that a stored note may have. */
export function noteKeysOf(holder: NoteHolder): readonly string[] {
  return (keysByHolder[holder] ??= Object.entries(HOLDERS).flatMap(([key, holders]) =>
    holders.includes(holder) ? [key] : [],
  ));
}
