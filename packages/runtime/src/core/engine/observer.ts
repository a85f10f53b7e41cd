import type { StartTag } from "@xsdbind/xml";
import type { ReadContext, SimpleType } from "@xsdbind/datatypes";
import type { ExpandedName } from "../content/name-table.js";
import type { TypeDescriptor } from "../descriptors/descriptors.js";
import type { EngineContext } from "./context.js";
import type { Frame } from "./frame.js";

/** A check that spans elements. Descriptors bring their own, so that a bundle has only those it needs. */
export interface Observer {
  /**
   * Asked before a child starts whose declaration and type have no constraints, alternatives or assertions. If
   * no observer watches it and it has no child elements, the engine may tell them nothing about it.
   */
  watches(parent: Frame, namespace: string, local: string): boolean;
  /**
   * Before the element's attributes. Not called for skipped content. Returns whether it needs the attributes;
   * it may be told of them even so.
   */
  startElement(frame: Frame, tag: StartTag): boolean;
  /** A valid attribute of the starting element, or a default. One that has no type is `anySimpleType`. */
  attribute(frame: Frame, name: ExpandedName, type: SimpleType, text: string, context: ReadContext): void;
  /** `type` is undefined unless the element has valid simple content, which is `frame.text`. */
  endElement(frame: Frame, type: SimpleType | undefined, context: ReadContext): void;
  /** A piece of text other than simple content; in skipped content too. */
  text?(frame: Frame, text: string): void;
  /** An element that is skipped, or inside one that is. */
  startSkipped?(tag: StartTag): void;
  endSkipped?(): void;
}

export interface ObserverSource {
  /** Called once a document for each distinct function, when the first element that has one starts. */
  readonly createObserver: (engine: EngineContext) => Observer;
}

/** Chooses an element's type by its attributes (XSD 1.1 Part 1, 3.12). */
export interface TypeChooser {
  /** All that it can choose. */
  readonly types: readonly TypeDescriptor[];
  /** The test of each, as the schema states it. */
  readonly tests?: readonly (string | undefined)[];
  /** Undefined leaves the declared type. */
  choose(engine: EngineContext, frame: Frame, tag: StartTag): TypeDescriptor | undefined;
}
