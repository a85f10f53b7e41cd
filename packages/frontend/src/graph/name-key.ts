import type { Named } from "./graph.js";

/** A string that is the same just when the expanded names are. */
export function nameKey({ namespace, name }: Named): string {
  return `${name} ${namespace}`;
}

export function isSameName(a: Named, b: Named): boolean {
  return a.name === b.name && a.namespace === b.namespace;
}
