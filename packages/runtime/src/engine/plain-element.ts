// Most elements are a name and a text, such as <city>Oslo</city>. When nothing about one is special, it is
// checked in one step, without a frame. Whatever is unusual or invalid goes the ordinary way, which reports it.
import { Invalid } from "@xsdbind/datatypes";
import type { Edge } from "../content/state.js";
import type { Engine } from "./engine.js";

/** Takes a whole element that has no attributes and only this text; or changes nothing and returns false. */
export function takePlainElement(
  engine: Engine,
  edge: Edge,
  namespace: string,
  prefix: string,
  text: string,
): boolean {
  const { frame: parent, sink } = engine;
  const { cursor, content } = parent;
  const { direct, plainType } = edge;
  if (!direct || !plainType || edge.namespace !== namespace || !cursor.isSimple) return false;
  if (content !== "elements" && content !== "mixed") return false;
  // Another prefix than the usual one would need a note.
  if (prefix !== parent.prefix && engine.source.namespaces.hasAliases) return false;
  const value = plainType.parse(text, engine);
  if (value instanceof Invalid) return false;
  const { child, target } = direct;
  if (parent.isBound && !sink?.plainElement?.(parent, child, value)) return false;
  parent.hasChildren = true;
  parent.count(child, edge.local);
  cursor.state = target;
  engine.expectedTags = target.expected;
  return true;
}
