// Tells which elements a model can do without, for the option `invalid`.
import type { Field } from "../content/field.js";
import type { Particle } from "../content/particle.js";
import type { IssueCode } from "../issues/issue.js";
import type { EngineContext } from "./context.js";
import type { Frame } from "./frame.js";

/** Whether all valid content gives a field a value. */
function fills(particle: Particle, field: Field): boolean {
  const { min, kind, children, particles } = particle;
  return (
    min > 0 &&
    (children[0]?.field === field ||
      particles[kind === "choice" ? "every" : "some"]((each) => fills(each, field)))
  );
}

/** Reports a fault in the value of the innermost element, and marks the element if it is to read as absent. */
export function reportBadElement(
  engine: EngineContext,
  frame: Frame,
  code: IssueCode,
  message: string,
  index?: number,
): boolean {
  const { depth, cursor, type } = frame.parent!;
  const { field } = frame.child!;
  // An undecided cursor does not know the field yet.
  const isOptional = depth > 0 && !cursor.isUndecided && (field.isArray || !fills(type.model.root, field));
  return (frame.isBad = engine.reportBad(code, message, isOptional, undefined, index));
}
