import type { StartTag } from "@xsdbind/xml";
import type { DocumentNote, Layout, LayoutNode } from "../model/note.js";
import type { Frame } from "./frame.js";

/** Collects the comments and white space between elements, and gives each run to the element that follows. */
export class LayoutKeeper {
  readonly keepsComments: boolean;
  readonly keepsWhitespace: boolean;
  /** What stands outside the root. `epilog` fills up after the root has ended. */
  readonly document: DocumentNote = {};
  private pending: LayoutNode[] = [];

  constructor(keepsComments: boolean, keepsWhitespace: boolean) {
    this.keepsComments = keepsComments;
    this.keepsWhitespace = keepsWhitespace;
  }

  add(node: LayoutNode): void {
    const last = this.pending.at(-1);
    if (typeof node !== "string") this.pending.push(node);
    else if (!this.keepsWhitespace) return;
    else if (typeof last === "string") this.pending[this.pending.length - 1] = last + node;
    else this.pending.push(node);
  }

  doctype(): void {
    this.document.prolog = this.take();
  }

  open(tag: StartTag): Layout | undefined {
    const layout: Layout = this.pending.length > 0 ? { before: this.take() } : {};
    if (!this.keepsWhitespace) return layout.before && layout;
    layout.isVerbatim = true;
    if (tag.attributeCount > 1)
      layout.attributes = tag.attributes.slice(0, tag.attributeCount).map(({ local }) => local);
    return layout;
  }

  close(frame: Frame): void {
    if (this.pending.length > 0) (frame.layout ??= {}).after = this.take();
    if (frame.depth === 1) this.document.epilog = this.pending;
  }

  private take(): LayoutNode[] {
    const nodes = this.pending;
    this.pending = [];
    return nodes;
  }
}
