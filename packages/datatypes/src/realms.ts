// `instanceof` fails for the built-in objects of another realm, such as a test runner's.

export function isBytes(value: unknown): value is Uint8Array {
  return hasTag(value, "Uint8Array");
}

export function isDate(value: unknown): value is Date {
  return hasTag(value, "Date");
}

function hasTag(value: unknown, tag: string): boolean {
  return Object.prototype.toString.call(value) === `[object ${tag}]`;
}
