import type { EventSource, StartTag, TagAttribute } from "@xsdbind/xml";
import type { ReadContext } from "@xsdbind/datatypes";
import type { Child } from "../content/field.js";

/**
 * What the writer knows of an element already, so that one fault gives one issue.
 *
 * - "refused": it has reported the whole value. The element takes its place, and nothing else is checked.
 * - "faulty": it has reported a key or the simple content, so missing attributes and the text are not checked.
 * - "tolerated": the reader let through something inside that the schema does not allow.
 */
export type Standing = "refused" | "faulty" | "tolerated";

/** An attribute from the writer. One whose value it has reported counts as present, and is not checked. */
export interface ModelAttribute extends TagAttribute {
  isRefused?: boolean;
}

/** The engine, as the writer sees it. */
export interface ModelChecker extends ReadContext {
  startDocument(source: EventSource): void;
  startElement(tag: StartTag, standing?: Standing): void;
  text(text: string): void;
  endElement(): void;
  comment(text: string): void;
  processingInstruction(target: string, data: string): void;
  endDocument(): void;
  /** The writer has reported a value that it cannot name as an element, which explains the next missing child. */
  excuseGap(): void;
  /** Whether a valid child may come next, and nothing needs to see inside it. */
  canTakeValid(child: Child, hasChildren: boolean): boolean;
  /** Takes such a child whole, in place of its events. */
  takeValid(child: Child): void;
}
