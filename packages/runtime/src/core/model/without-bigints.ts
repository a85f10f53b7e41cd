import { isPlainObject } from "./fields.js";

/** An instance's fields with each `bigint` as its digits, since `JSON.stringify` refuses one. */
export function withoutBigints(holder: object): object {
  return Object.fromEntries(Object.entries(holder).map(([key, value]) => [key, spellOut(value)]));
}

/** Looks into arrays, items and nil values. An instance inside has its own `toJSON`, if it needs one. */
function spellOut(value: unknown): unknown {
  if (typeof value === "bigint") return String(value);
  if (Array.isArray(value)) return value.map(spellOut);
  return isPlainObject(value) ? withoutBigints(value) : value;
}
