const MAX_DEPTH = 40;
const MAX_ITEMS = 200;

/** A parsed value as a debugger would show it: with the names of its classes, and cut where it is huge. */
export function printValue(value: unknown, depth = 0): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  if (depth === MAX_DEPTH) return "…";
  if (value instanceof Uint8Array) return `Uint8Array(${value.length} bytes)`;
  if (Array.isArray(value)) {
    const items = value.slice(0, MAX_ITEMS).map((item) => printValue(item, depth + 1));
    if (value.length > MAX_ITEMS) items.push(`… ${value.length - MAX_ITEMS} more`);
    return `[${indent(items, depth)}]`;
  }
  const className = Object.getPrototypeOf(value)?.constructor.name ?? "Object";
  // Decimals, dates and the other value classes know their own text.
  if (typeof value.toString === "function" && value.toString !== Object.prototype.toString) {
    return `${className}(${JSON.stringify(String(value))})`;
  }
  const fields = Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .map(([name, field]) => `${name}: ${printValue(field, depth + 1)}`);
  return `${className === "Object" ? "" : `${className} `}{${indent(fields, depth)}}`;
}

function indent(entries: readonly string[], depth: number): string {
  const margin = `\n${"  ".repeat(depth)}`;
  return entries.length === 0 ? "" : entries.map((entry) => `${margin}  ${entry},`).join("") + margin;
}
