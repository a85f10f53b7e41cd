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

/** A JavaScript value as a message shows it. */
export function describeValue(value: unknown): string {
  if (Array.isArray(value)) return "an array";
  if (typeof value === "string") return `the string ${quote(value)}`;
  if (typeof value === "function") return "a function";
  if (isFields(value)) return "an object";
  if (isObject(value))
    return `an instance of ${Object.prototype.toString.call(value).slice("[object ".length, -1)}`;
  return value === null || value === undefined ? String(value) : `the ${typeof value} ${String(value)}`;
}

export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}...` : text);
}
