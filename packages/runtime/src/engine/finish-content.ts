// Checks the content of an ending element (Part 1, 3.3.4, clause 5).
import { Invalid, type ReadContext, textOf } from "@xsdbind/datatypes";
import { contextOf } from "../plan/literals.js";
import type { ValueSlot } from "../plan/value-slot.js";
import type { Engine } from "./engine.js";
import type { Frame } from "./frame.js";
import { checkComplete } from "./placement.js";
import { describeNotFixed, fixedValueFault, readValue } from "./values.js";

/** Returns the element's simple content, unless it has none or it was refused. */
export function finishContent(engine: Engine, frame: Frame): unknown {
  const slot = frame.type.simpleContent;
  if (frame.content === "simple" && slot) return finishSimple(engine, frame, slot);
  if (frame.content === "elements" || frame.content === "mixed") checkComplete(engine, frame);
  if (frame.content === "mixed") finishMixed(engine, frame);
  for (const observer of engine.observers) observer.endElement(frame, undefined, engine);
  return undefined;
}

function finishSimple(engine: Engine, frame: Frame, slot: ValueSlot): unknown {
  const { type } = slot;
  const preset = frame.element?.preset;
  let context: ReadContext = engine;
  const takesPreset = preset !== undefined && frame.text === "";
  frame.takesPreset = takesPreset;
  if (takesPreset) [frame.text, context] = [textOf(preset), contextOf(preset, engine)];
  const { text, child } = frame;
  const representation =
    frame.isBound && child?.form === "value" ? child.representation : slot.representation;
  const value = readValue(type, representation, text, context);
  if (value instanceof Invalid) {
    // A child that was refused may stand in place of the text.
    if (!frame.hasChildren || engine.unknown !== "error")
      engine.report(value.code, value.describe(engine.log.suggestions));
  } else if (engine.checksFacets) {
    const fault =
      frame.element?.isFixed &&
      preset !== undefined &&
      !takesPreset &&
      fixedValueFault(type, text, preset, engine);
    if (fault) engine.report("fixed-value", fault);
    if (type.hasRoles) engine.ids.add(type, text, context);
  }
  for (const observer of engine.observers)
    observer.endElement(frame, value instanceof Invalid ? undefined : type, context);
  return value instanceof Invalid ? undefined : value;
}

function finishMixed(engine: Engine, frame: Frame): void {
  const { element, text, hasChildren } = frame;
  if (element?.preset === undefined) return;
  const preset = textOf(element.preset);
  if (text === "" && !hasChildren) {
    frame.takesPreset = true;
    if (frame.isBound && preset !== "") engine.sink?.text(frame, preset);
  } else if (element.isFixed && engine.checksFacets) {
    if (hasChildren)
      engine.report("fixed-value", `found child elements, but <${frame.local}> has a fixed value`);
    else if (text !== preset) engine.report("fixed-value", describeNotFixed(text, preset));
  }
}
