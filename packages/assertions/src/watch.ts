// What the assertions of the open elements can see further down.
import type { View } from "./view.js";

/** The view of an open element that has assertions, and those of its ancestors that still reach further. */
export interface Watch {
  readonly view: View;
  /** The greatest depth that it reaches. */
  readonly limit: number;
  readonly outer: Watch | undefined;
}

export function namesElement(innermost: Watch | undefined, depth: number, local: string): boolean {
  for (let watch = innermost; watch; watch = watch.outer)
    if (depth <= watch.limit && watch.view.elements.has(local)) return true;
  return false;
}

export function namesAttribute(innermost: Watch | undefined, local: string): boolean {
  for (let watch = innermost; watch; watch = watch.outer) if (watch.view.attributes.has(local)) return true;
  return false;
}

export function readsWhole(innermost: Watch | undefined, local: string): boolean {
  for (let watch = innermost; watch; watch = watch.outer)
    if (watch.view.wholeElements.has(local)) return true;
  return false;
}

export function reachesBelow(innermost: Watch | undefined, depth: number): boolean {
  for (let watch = innermost; watch; watch = watch.outer) if (watch.limit > depth) return true;
  return false;
}

/** Drops what is out of reach or watched anew, so that the list is no longer than the schema has types. */
export function remaining(innermost: Watch | undefined, depth: number, renewed: View): Watch | undefined {
  let rest: Watch | undefined;
  for (let watch = innermost; watch; watch = watch.outer)
    if (watch.limit >= depth && watch.view !== renewed)
      rest = { view: watch.view, limit: watch.limit, outer: rest };
  return rest;
}
