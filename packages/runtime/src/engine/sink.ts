import type { StartTag, TagAttribute } from "@xsdbind/xml";
import type { AnyElement, AnyNode } from "../model/any-element.js";
import type { Child } from "../plan/child.js";
import type { TypePlan } from "../plan/type-plan.js";
import type { AttributePlan } from "../plan/value-slot.js";
import type { Frame } from "./frame.js";

/** Why an attribute has no field of its own: a wildcard took it, it is `xsi:schemaLocation`, or it is kept. */
export type AttributeRole = "wildcard" | "hint" | "unknown";

/** Receives what the engine has validated and typed. A value that was refused is left out. */
export interface Sink {
  /** Whether absent attributes that have a default are delivered. */
  readonly wantsDefaults: boolean;
  doctype(markup: string): void;
  /** An element starts. Its attributes follow, then its content, then `close`. */
  open(frame: Frame, tag: StartTag): void;
  /** `text` is undefined for a default. */
  attribute(frame: Frame, attribute: AttributePlan, value: unknown, text: string | undefined): void;
  otherAttribute(frame: Frame, attribute: TagAttribute, role: AttributeRole): void;
  /** Text in mixed content, perhaps in pieces. */
  text(frame: Frame, text: string): void;
  /**
   * An element ends. `value` is its simple content. `captured` is given too where only later siblings can
   * tell whether a wildcard takes it.
   */
  close(frame: Frame, value: unknown, captured: AnyElement | undefined): void;
  /** A whole valid element with only simple content, in place of `open` and `close`; false asks for those. */
  plainElement?(parent: Frame, child: Child, type: TypePlan, value: unknown): boolean;
  /** A whole element whose field holds an `AnyElement`, in place of `open` and `close`. */
  any(frame: Frame, element: AnyElement): void;
  /** Something inside `parent` that `unknown: "keep"` keeps. */
  keep(parent: Frame, node: AnyNode): void;
}
