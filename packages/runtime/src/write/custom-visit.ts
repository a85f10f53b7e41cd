import { AnyElement } from "../model/any-element.js";
import { type CustomContent, describeHookFault } from "../model/custom-content.js";
import type { Fields } from "../model/fields.js";
import { writeAnyNode } from "./any-visit.js";
import type { Emitter } from "./emitter.js";
import type { Visit } from "./walker.js";

/** Writes the nodes that a custom class gives as its content. */
export function visitCustomContent(emitter: Emitter, object: Fields & CustomContent): Visit {
  let nodes: readonly unknown[] = [];
  try {
    const content = object.writeContent();
    nodes = content instanceof AnyElement ? content.children : [...content];
  } catch (error) {
    emitter.report("invalid-value", describeHookFault("writeContent", error));
  }
  let next = 0;
  return {
    object,
    advance(walker) {
      if (next < nodes.length) writeAnyNode(walker, nodes[next], {});
      else emitter.end();
      return next++ < nodes.length;
    },
  };
}
