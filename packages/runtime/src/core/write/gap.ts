import type { Field } from "../content/field.js";
import type { Visit } from "../walk/traversal.js";

/** Stands in an array for items that come later. The writing pauses where it stands, until its visit ends. */
export class Gap implements Visit {
  readonly object = this;
  /** Set once the writer has reached it. */
  field: Field | undefined = undefined;

  advance(): boolean {
    return false;
  }
}
