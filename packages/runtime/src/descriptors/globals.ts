import { type StartTag, XSD_NAMESPACE } from "@xsdbind/xml";
import type { Engine } from "../engine/engine.js";
import type { Frame } from "../engine/frame.js";
import { checkAgainstSibling, lookUp } from "../engine/wildcard-elements.js";
import { AnyElement } from "../model/any-element.js";
import { GlobalTables } from "../plan/global-tables.js";
import type { TypePlan } from "../plan/type-plan.js";
import type { GlobalsDefinition } from "./definitions.js";
import { type ComplexType, complexType, LazyDescriptor } from "./descriptors.js";

/**
 * The global components of a schema set. Only wildcards and `anyType` look them up, and the code for that comes
 * with them, so that a bundle for a schema with neither leaves it out.
 */
export interface Globals {
  readonly definition: GlobalsDefinition;
  readonly tables: GlobalTables;
  readonly anyType: ComplexType<AnyElement, AnyElement>;
  lookUp(engine: Engine, frame: Frame, tag: StartTag): TypePlan | undefined;
  checkAgainstSibling(engine: Engine, frame: Frame): void;
}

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

  lookUp(engine: Engine, frame: Frame, tag: StartTag): TypePlan | undefined {
    return lookUp(engine, frame, this, tag);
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
