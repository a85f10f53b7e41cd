import type { ReadContext, SimpleType } from "@xsdbind/datatypes";
import type { ExpandedName } from "../plan/name-table.js";
import type { Engine } from "./engine.js";
import type { Frame } from "./frame.js";
import type { StartTag } from "@xsdbind/xml";
import type { TypeDescriptor } from "../descriptors/descriptors.js";

/** A check that spans elements. Descriptors bring their own, so that a bundle has only those it needs. */
export interface Observer {
  /** Before the element's attributes. Skipped content is not seen. */
  startElement(frame: Frame): void;
  /** A valid attribute of the starting element, or a default. One that has no type is `anySimpleType`. */
  attribute(frame: Frame, name: ExpandedName, value: TypedText): void;
  /** `value` is undefined unless the element has valid simple content. */
  endElement(frame: Frame, value: TypedText | undefined): void;
}

/** A valid text, with what is needed to compare it by value. */
export interface TypedText {
  readonly type: SimpleType;
  readonly text: string;
  readonly context: ReadContext;
}

export interface ObserverSource {
  /** Called once a document for each distinct function, when the first element that has one starts. */
  readonly createObserver: (engine: Engine) => Observer;
}

/** Chooses an element's type by its attributes (XSD 1.1 Part 1, 3.12). */
export interface TypeChooser {
  /** All that it can choose. */
  readonly types: readonly TypeDescriptor[];
  /** Undefined leaves the declared type. */
  choose(engine: Engine, frame: Frame, tag: StartTag): TypeDescriptor | undefined;
}
