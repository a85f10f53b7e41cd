import type { DocumentState } from "../document-state.js";
import { detach } from "../strings.js";
import type { DocumentSpelling, SourceText } from "./spelling.js";

const TAG = /<[^>"']*(?:(?:"[^"]*"|'[^']*')[^>"']*)*>|$/y;

/** Cuts the text of a document into tags and runs, as either tokenizer goes through it. */
export class SourceRecorder implements SourceText {
  readonly document: DocumentSpelling;
  private readonly state: DocumentState;
  /** Where the current run starts, from the start of the document. */
  private runStart: number;
  /** What the window has dropped of it; undefined if an entity has put an element into it. */
  private dropped: string | undefined = "";

  constructor(state: DocumentState, document: DocumentSpelling) {
    this.state = state;
    this.document = document;
    this.runStart = document.declaration.length;
  }

  /** Called before the window drops the text up to an offset. */
  drop(offset: number): void {
    const { text, dropped } = this.state.window;
    if (this.dropped !== undefined)
      this.dropped += detach(text.slice(Math.max(this.runStart - dropped, 0), offset));
  }

  takeTag(): [run: string | undefined, tag: string | undefined] {
    const { window, eventStart } = this.state;
    if (window.dropped + eventStart < this.runStart) return ["", ""];
    TAG.lastIndex = eventStart;
    const tag = window.entity ? undefined : TAG.exec(window.text)?.[0];
    if (tag === undefined) return [(this.dropped = undefined), undefined];
    this.drop(eventStart);
    const run = this.dropped;
    this.dropped = "";
    this.runStart = window.dropped + eventStart + tag.length;
    return [run, detach(tag)];
  }
}
