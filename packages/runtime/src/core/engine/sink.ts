import type { StartTag, TagAttribute } from "@xsdbind/xml";
import type { Child } from "../content/field.js";
import type { AnyComment, AnyElement, AnyInstruction } from "../model/any-element.js";
import type { TypePlan } from "../plan/type-plan.js";
import type { AttributePlan } from "../plan/value-slot.js";
import type { EngineContext } from "./context.js";
import type { Frame } from "./frame.js";

/** Why an attribute has no field of its own: a wildcard took it, it is `xsi:schemaLocation`, or it is kept. */
export type AttributeRole = "wildcard" | "hint" | "unknown";

/** Receives what the engine has validated and typed. A value that was refused is left out. */
export interface Sink {
  /** Whether absent attributes that have a default are delivered. */
  readonly wantsDefaults: boolean;
  /** Whether `whitespace` is called. */
  readonly wantsWhitespace: boolean;
  /** Hears of the tags of all elements, also of those that are recorded or dropped. */
  readonly tags?: TagListener | undefined;
  startDocument(context: EngineContext): void;
  doctype?(markup: string): void;
  /** An element starts. Unless this returns false, its attributes follow, then its content, then `close`. */
  open(frame: Frame, tag: StartTag): boolean;
  /** `text` is undefined for a default. */
  attribute(frame: Frame, attribute: AttributePlan, value: unknown, text: string | undefined): void;
  /** An attribute has a bad value, and reads as absent. */
  absent?(frame: Frame, attribute: AttributePlan, context: EngineContext): void;
  otherAttribute(frame: Frame, attribute: TagAttribute, role: AttributeRole): void;
  /** Text in mixed content, perhaps in pieces. */
  text(frame: Frame, text: string): void;
  /** White space between elements, where it means nothing. */
  whitespace?(text: string): void;
  markup?(parent: Frame, node: AnyComment | AnyInstruction): void;
  /** An element ends. `value` is its simple content. */
  close(frame: Frame, value: unknown): void;
  /** An element ends whose value proved bad, in place of `close`. */
  drop?(frame: Frame): void;
  /** A whole valid element with only simple content, in place of `open` and `close`; false asks for those. */
  textOnlyElement?(parent: Frame, child: Child, type: TypePlan, value: unknown): boolean;
  /** A whole element whose field holds an `AnyElement`, in place of `open` and `close`. */
  any(frame: Frame, element: AnyElement): void;
  /** Something inside `parent` that `unknown: "keep"` or `invalid: "keep"` keeps. */
  keep?(parent: Frame, node: string | AnyElement): void;
  endDocument?(): void;
}

export interface TagListener {
  /** Called once the frame has its `sink` and `recorded`. */
  startTag(frame: Frame): void;
  endTag(frame: Frame): void;
}
