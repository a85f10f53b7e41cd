import type { Field } from "../plan/child.js";

/** Stands in an array for items that come later, and learns their field once the writer reaches it. */
export class Gap {
  place: Field | undefined = undefined;
}
