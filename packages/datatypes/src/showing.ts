// How messages show what was found.

const MAX_SHOWN_LENGTH = 60;

export function shorten(text: string): string {
  return text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH)}…` : text;
}

/** A text in quotes, cut short if it is long. */
export function quote(text: string): string {
  return JSON.stringify(shorten(text));
}

/** A JavaScript value, such as "the number 3" or "an instance of Map". */
export function describeValue(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value === "string") return `the string ${quote(value)}`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object") return `the ${typeof value} ${shorten(String(value))}`;
  if (Array.isArray(value)) return "an array";
  const className: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  return typeof className === "string" && className !== "Object"
    ? `an instance of ${className}`
    : "an object";
}

/** The message of whatever a user's code threw. */
export function reasonOf(error: unknown): string {
  return String(Object(error).message ?? error);
}
