import { describeValue } from "@xsdbind/datatypes";
import { isNCName, NamespaceScope } from "@xsdbind/xml";
import type { Engine } from "../engine/engine.js";
import type { IssueCode } from "../issues/issue.js";
import { AnyElement } from "../model/any-element.js";
import { isObject } from "../model/fields.js";
import { noteOf } from "../model/note.js";
import type { ExpandedName } from "../plan/name-table.js";
import { addAnyAttributes, addSchemaLocation } from "./attributes.js";
import { declarationsOfAny } from "./declarations.js";
import type { Visit, Walker } from "./walker.js";
import { type Child } from "../plan/child.js";

interface Placing {
  /** The name to write in place of the element's own. */
  readonly name?: ExpandedName | undefined;
  readonly child?: Child;
  /** The scope of the `AnyElement` around it. */
  readonly outer?: NamespaceScope | undefined;
  /** It was kept by `unknown: "keep"`, so the engine must not see it. */
  readonly isKept?: boolean;
}

/** Writes an `AnyElement`, or its start, or any other node that one can hold. */
export function writeAnyNode(walker: Walker, node: unknown, placing: Placing): void {
  const { emitter } = walker;
  const { engine } = emitter;
  if (node instanceof AnyElement) {
    walker.descend(new AnyVisit(walker, node, placing));
  } else if (typeof node === "string") {
    if (placing.isKept) emitter.engine = undefined;
    emitter.text(node);
    emitter.engine = engine;
  } else if (isObject(node) && typeof node["comment"] === "string") {
    emitter.markup({ comment: node["comment"] });
  } else if (isObject(node) && typeof node["target"] === "string" && typeof node["data"] === "string") {
    emitter.markup({ target: node["target"], data: node["data"] });
  } else {
    emitter.report("wrong-type", `found ${describeValue(node)}, expected text, an AnyElement or a comment`);
  }
}

class AnyVisit implements Visit {
  readonly object: AnyElement;
  private next = 0;
  private readonly engine: Engine | undefined;
  private readonly unknown: Engine["unknown"];

  constructor({ emitter }: Walker, element: AnyElement, { name, child, outer, isKept }: Placing) {
    this.object = element;
    this.engine = emitter.engine;
    this.unknown = this.engine?.unknown ?? "error";
    if (isKept) emitter.engine = undefined;
    else if (this.engine && noteOf(element)?.lenient) this.engine.unknown = "keep";

    const local = name?.local ?? element.name;
    const namespace = name?.namespace ?? element.namespace;
    const isNamed = typeof local === "string" && isNCName(local) && typeof namespace === "string";
    emitter.enter(child, isNamed ? { namespace, local } : { namespace: "", local: "*" }, true);
    const refuse = (code: IssueCode, found: unknown, expected: string): never =>
      emitter.log.abort(code, `found ${describeValue(found)}, expected ${expected}`, emitter.path);
    if (!isNamed) refuse("invalid-name", local, "the local name of an element");
    if (!Array.isArray(element.children)) refuse("wrong-type", element.children, "an array of children");
    if (element.namespaces && !(element.namespaces instanceof NamespaceScope))
      refuse("wrong-type", element.namespaces, "a NamespaceScope");
    emitter.tags.begin(namespace, declarationsOfAny(emitter, element, namespace, outer));
    if (emitter.depth === 1) addSchemaLocation(emitter, namespace);
    addAnyAttributes(emitter, element.attributes);
    emitter.start(emitter.finishTag(namespace, element.prefix), false, noteOf(element)?.layout);
    emitter.unmute();
  }

  advance(walker: Walker): boolean {
    const { children, namespaces } = this.object;
    if (this.next < children.length) {
      writeAnyNode(walker, children[this.next++], { outer: namespaces });
      return true;
    }
    walker.emitter.end();
    walker.emitter.engine = this.engine;
    if (this.engine) this.engine.unknown = this.unknown;
    return false;
  }
}
