/** A model object, seen by code that learns its fields from a descriptor. */
export type Fields = Record<string, unknown>;

export function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether a value is a literal, from any realm, and not an instance. */
export function isPlainObject(value: unknown): value is Fields {
  const prototype: unknown = isObject(value) && Object.getPrototypeOf(value);
  return prototype === null || (prototype !== false && Object.getPrototypeOf(prototype) === null);
}

/** Whether a value keeps its content in properties. A Map or a promise would pass for an empty object. */
export function isFields(value: unknown): value is Fields {
  return Object.prototype.toString.call(value) === "[object Object]";
}

export function isAbsent(value: unknown): boolean {
  return value === undefined || (Array.isArray(value) && value.length === 0);
}
