// Checks the content of an ending element (Part 1, 3.3.4, clause 5).
import { Invalid, type ReadContext, textOf } from "@xsdbind/datatypes";
import { contextOf } from "../plan/literals.js";
import type { ValueSlot } from "../plan/value-slot.js";
import { reportBadElement } from "./bad-members.js";
import { checkComplete } from "./check-complete.js";
import type { ValueContext } from "./context.js";
import type { Frame } from "./frame.js";
import { sinkInside } from "./routing.js";
import { describeNotFixed, fixedValueFault, readValue } from "./values.js";

/** Returns the element's simple content, unless it has none or it was refused. */
export function finishContent(engine: ValueContext, frame: Frame): unknown {
  const slot = frame.type.simpleContent;
  if (frame.content === "simple" && slot && !frame.hasKnownFault) return finishSimple(engine, frame, slot);
  if (frame.content === "elements" || frame.content === "mixed") checkComplete(engine, frame);
  if (frame.content === "mixed") finishMixed(engine, frame);
  const { all } = engine.observers;
  for (let index = 0; index < all.length; index++) all[index]!.endElement(frame, undefined, engine);
  return undefined;
}

function finishSimple(engine: ValueContext, frame: Frame, slot: ValueSlot): unknown {
  const { type } = slot;
  const valueConstraint = frame.element?.valueConstraint;
  let context: ReadContext = engine;
  const takesValueConstraint = valueConstraint !== undefined && frame.text === "";
  frame.takesValueConstraint = takesValueConstraint;
  if (takesValueConstraint)
    [frame.text, context] = [textOf(valueConstraint), contextOf(valueConstraint, engine)];
  const { text, child } = frame;
  const representation = frame.sink && child?.form === "value" ? child.representation : slot.representation;
  const value = readValue(type, representation, text, context);
  if (value instanceof Invalid) {
    // A child that was refused may stand in place of the text.
    if (!frame.hasChildren || frame.unknown !== "error") {
      const cause = frame.hasChildren ? "; it has child elements, which its type does not allow" : "";
      reportBadElement(engine, frame, value.code, value.describe(engine.log.suggestions) + cause);
    }
  } else if (engine.checksFacets) {
    const fault =
      frame.element?.isFixed &&
      valueConstraint !== undefined &&
      !takesValueConstraint &&
      fixedValueFault(type, text, valueConstraint, engine);
    if (fault) reportBadElement(engine, frame, "fixed-value", fault);
    if (type.hasRoles) engine.ids.add(frame, type, text, context);
  }
  for (const observer of engine.observers.all)
    observer.endElement(frame, value instanceof Invalid ? undefined : type, context);
  return value instanceof Invalid ? undefined : value;
}

function finishMixed(engine: ValueContext, frame: Frame): void {
  const { element, text, hasChildren } = frame;
  if (element?.valueConstraint === undefined) return;
  const valueConstraint = textOf(element.valueConstraint);
  if (text === "" && !hasChildren) {
    frame.takesValueConstraint = true;
    if (valueConstraint !== "") sinkInside(frame)?.text(frame, valueConstraint);
  } else if (element.isFixed && engine.checksFacets) {
    if (hasChildren)
      engine.report("fixed-value", `found child elements, but <${frame.local}> has a fixed value`);
    else if (text !== valueConstraint) engine.report("fixed-value", describeNotFixed(text, valueConstraint));
  }
}
