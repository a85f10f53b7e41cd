import type { RoundTrip } from "../../core/model/round-trip.js";

/** What round-trip data can belong to: an `AnyElement`, a `{ kind, value }`, a field's simple value, or an object. */
export type RoundTripHolder = "any" | "value" | "member" | "object";

/** `given` needs no key, since an attribute is stored just if it was given or differs from its default. */
export type StoredRoundTrip = Omit<RoundTrip, "given" | "borrowsPrefixes">;

const ALL: readonly RoundTripHolder[] = ["any", "value", "member", "object"];
const TYPED: readonly RoundTripHolder[] = ["value", "member", "object"];

/** The parts of round-trip data, and the keys that are stored beside them. */
const HOLDERS: Record<
  keyof StoredRoundTrip | "version" | "scope" | "field" | "index",
  readonly RoundTripHolder[]
> = {
  version: ALL,
  namespaces: ALL,
  layout: ALL,
  spelling: ALL,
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

const keysByHolder: Partial<Record<RoundTripHolder, readonly string[]>> = {};

/** The keys that stored round-trip data may have. */
export function roundTripKeysOf(holder: RoundTripHolder): readonly string[] {
  return (keysByHolder[holder] ??= Object.entries(HOLDERS).flatMap(([key, holders]) =>
    holders.includes(holder) ? [key] : [],
  ));
}
