import type { Fields } from "./fields.js";
import { roundTripOf } from "./round-trip.js";

/** A field whose values are taken as they are, or with a `kind` are wrapped as `{ kind, value }`. */
export interface GatheredField {
  readonly field: string;
  readonly isArray?: boolean;
  readonly kind?: string;
}

/** The values of several fields in one array: in the order read if the type leaves it open, else field by field. */
export function inDocumentOrder<Entry>(holder: object, fields: readonly GatheredField[]): Entry[] {
  const remaining = new Map(fields.map((each) => [each.field, entriesOf(holder as Fields, each).values()]));
  const entries: unknown[] = [];
  for (const field of roundTripOf(holder)?.order ?? []) {
    const next = remaining.get(field)?.next();
    if (next && !next.done) entries.push(next.value);
  }
  return [entries, ...remaining.values()].flatMap((each) => [...each]) as Entry[];
}

function entriesOf(holder: Fields, { field, isArray, kind }: GatheredField): readonly unknown[] {
  const held = holder[field];
  if (held === undefined) return [];
  const values = isArray ? (held as unknown[]) : [held];
  return kind === undefined ? values : values.map((value) => ({ kind, value }));
}
