import type { Field } from "../plan/child.js";
import type { ObjectVisit } from "./object-visit.js";

/** Stands in an array for items that come later, and learns where they go once the writer reaches it. */
export class Gap {
  place: { readonly parent: ObjectVisit; readonly field: Field; readonly index: number } | undefined =
    undefined;
}
