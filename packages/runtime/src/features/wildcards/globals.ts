import { type StartTag, XSD_NAMESPACE } from "@xsdbind/xml";
import type { GlobalsDefinition } from "../../core/descriptors/definitions.js";
import {
  complexType,
  type ComplexType,
  type Globals,
  LazyDescriptor,
} from "../../core/descriptors/descriptors.js";
import type { EngineContext } from "../../core/engine/context.js";
import type { Frame } from "../../core/engine/frame.js";
import { AnyElement } from "../../core/model/any-element.js";
import type { TypePlan } from "../../core/plan/type-plan.js";
import { GlobalTables } from "./global-tables.js";
import { checkAgainstSibling, lookUp } from "./wildcard-elements.js";

class GlobalComponents extends LazyDescriptor<"globals", GlobalsDefinition> implements Globals {
  readonly tables: GlobalTables = new GlobalTables(this);
  readonly checkAgainstSibling = checkAgainstSibling;
  readonly anyType: Globals["anyType"] = complexType(() => ({
    name: "anyType",
    namespace: XSD_NAMESPACE,
    class: AnyElement,
    mixed: "children",
    content: { any: "lax", globals: this, min: 0, max: Infinity },
    anyAttribute: { any: "lax", globals: this },
  }));

  lookUp(context: EngineContext, frame: Frame, tag: StartTag): TypePlan | undefined {
    return lookUp(context, frame, this, tag);
  }
}

/** Describes the global components of a schema set. `define` runs on first use. */
export function globalComponents(define: () => GlobalsDefinition): Globals {
  return new GlobalComponents("globals", define);
}

/** `xs:anyType` within one schema set: anything, checked wherever the set declares it (Part 1, 3.4.7). */
export function anyTypeOf(globals: Globals): ComplexType<AnyElement, AnyElement> {
  return globals.anyType;
}
