/**
 * Each takes the common case without the work that the general one needs. If anything is out of the ordinary, it
 * changes nothing and the element goes the ordinary way, so issues are reported in one place.
 *
 * - "expected-element": a start tag that the content model expects, and that has its declared type.
 * - "text-only-element": such an element with only a text, as in `<city>Oslo</city>`, which needs no frame.
 * - "direct-writing": a valid element with no round-trip data inside, whose values are checked as values.
 */
export type FastPath = "expected-element" | "text-only-element" | "direct-writing";

/** The key of an option for tests alone: the fast paths to switch off. */
export const WITHOUT_FAST_PATHS: unique symbol = /* @__PURE__ */ Symbol();

export function usesFastPath(options: object, path: FastPath): boolean {
  return !(options as { [WITHOUT_FAST_PATHS]?: readonly FastPath[] })[WITHOUT_FAST_PATHS]?.includes(path);
}
