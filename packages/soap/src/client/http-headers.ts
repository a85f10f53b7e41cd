import { quote } from "@xsdbind/runtime";

/** HTTP headers by name. */
export type HttpHeaders = Headers | Readonly<Record<string, string | undefined>>;

/** A later header replaces an earlier one of the same name in any case, and `undefined` removes it. */
export function mergeHttpHeaders(...layers: readonly (HttpHeaders | undefined)[]): Record<string, string> {
  const merged = new Map<string, readonly [string, string]>();
  for (const layer of layers) {
    if (layer && typeof layer !== "object")
      throw new TypeError('expected an object or Headers as "httpHeaders"');
    for (const [name, value] of layer && Symbol.iterator in layer ? layer : Object.entries(layer ?? {})) {
      if (value === undefined) merged.delete(name.toLowerCase());
      else merged.set(name.toLowerCase(), checked(name, value));
    }
  }
  return Object.fromEntries(merged.values());
}

/** The error of `fetch` would quote the value, which may be a password. */
function checked(name: string, value: string): readonly [string, string] {
  try {
    return [name, new Headers([[name, value]]).get(name)!];
  } catch {
    throw new TypeError(`the HTTP header ${quote(name)} has a character that HTTP does not allow there`);
  }
}
