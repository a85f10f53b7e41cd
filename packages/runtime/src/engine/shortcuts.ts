// Nearly every element is where the content model expects it, and has the type that its declaration names. What
// `assess` and `bind` would work out for it is then known from its place. Each shortcut takes such an element, or
// changes nothing and returns false; the ordinary way then follows, so issues are reported in one place.
import { Invalid } from "@xsdbind/datatypes";
import { type StartTag, XSI_NAMESPACE } from "@xsdbind/xml";
import { readAttributes } from "./attributes.js";
import type { Engine } from "./engine.js";
import { finishContent } from "./finish-content.js";
import { remember } from "./placement.js";

export function startUsualElement(engine: Engine, tag: StartTag): boolean {
  const { frame: parent } = engine;
  const { namespace, local, attributes, attributeCount } = tag;
  const edge = parent.cursor.usualEdge(namespace, local);
  if (edge === undefined) return false;
  const { child } = edge;
  const type = edge.usualType!;
  for (let index = 0; index < attributeCount; index++)
    if (attributes[index]!.namespace === XSI_NAMESPACE) return false;

  parent.cursor.take(edge);
  if (engine.unknown !== "error") remember(parent, namespace, local, child.field);
  const frame = (engine.frame = parent.open(namespace, local, tag.prefix));
  frame.isUsual = true;
  frame.child = child;
  frame.element = child.element;
  frame.ordinal = parent.siblings.count(child.repeatIndex, local);
  frame.type = type;
  frame.content = type.content;
  frame.cursor.reset(type.start);
  if ((frame.isBound = parent.isBound)) engine.sink?.open(frame, tag);
  if (engine.observers.length > 0) engine.startObserved(frame, tag);
  if (attributeCount + type.requiredCount > 0 || type.hasPresets) readAttributes(engine, frame, tag);
  engine.ignoresWhitespace = type.content === "elements";
  return true;
}

export function endUsualElement(engine: Engine): void {
  const { frame } = engine;
  const value = finishContent(engine, frame);
  if (frame.isBound) engine.sink?.close(frame, value, undefined);
  engine.frame = frame.parent!;
  engine.ignoresWhitespace = engine.frame.content === "elements";
}

/** Takes a whole element that has no attributes and only a valid text, such as <city>Oslo</city>, without a frame. */
export function takePlainElement(
  engine: Engine,
  namespace: string,
  local: string,
  prefix: string,
  text: string,
): boolean {
  const { frame: parent, observers } = engine;
  const edge = parent.cursor.usualEdge(namespace, local);
  const type = edge?.plainType;
  if (edge === undefined || type === undefined) return false;
  // Another prefix than the usual one would need a note.
  if (prefix !== parent.prefix && engine.source.namespaces.hasAliases) return false;
  for (let index = 0; index < observers.length; index++)
    if (observers[index]!.watches(parent, namespace, local)) return false;
  const value = type.parse(text, engine);
  if (value instanceof Invalid) return false;
  const { child } = edge;
  if (parent.isBound && !engine.sink?.plainElement?.(parent, child, edge.usualType!, value)) return false;

  parent.cursor.take(edge);
  if (engine.unknown !== "error") remember(parent, namespace, local, child.field);
  parent.hasChildren = true;
  parent.siblings.count(child.repeatIndex, local);
  return true;
}
