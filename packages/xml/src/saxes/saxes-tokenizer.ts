import { normalizeLineEnds } from "../characters.js";
import type { DocumentState, Tokenizer } from "../document-state.js";
import { readDoctype } from "../dtd/doctype.js";
import { illegalCharacter, MALFORMED_INSTRUCTION } from "../messages.js";
import { isWhitespace, nameEnd } from "../names.js";
import { DtdExpander } from "./dtd-expander.js";
import { explainSaxesFault } from "./saxes-faults.js";
import { createSaxesParser } from "./saxes-parser.js";

/** Takes saxes past its start, where it would accept a declaration and drop white space. */
const PRIMER = "<!---->";
/** Faults that `DocumentState` finds as well, and words better. */
const CHECKED_LATER = /^(duplicate attribute|documents may contain only one root)/;
const LONE_SURROGATE = /\p{Surrogate}/u;

/** The reference tokenizer, which the scanner is held to. */
export class SaxesTokenizer implements Tokenizer {
  private readonly state: DocumentState;
  private readonly expander: DtdExpander;
  private readonly parser: { readonly position: number; write(chunk: string): unknown };
  /** saxes' position of offset 0 in the window. */
  private base = PRIMER.length;
  /** The offset of the token that saxes is in. */
  private tokenStart = 0;
  /** The attributes of the tag being read, each with the saxes position after it. */
  private attributes: { name: string; value: string; end: number }[] = [];
  /** saxes reports a comment before its ">", which may yet be missing. */
  private comment: string | undefined = undefined;
  private commentEnd = 0;

  constructor(state: DocumentState, offset: number) {
    this.state = state;
    state.slide(offset, state.window.text.slice(offset));
    this.expander = new DtdExpander(state);
    const parser = createSaxesParser(state.xmlVersion, (name) => state.dtd?.entities.has(name) ?? false);
    this.parser = parser.write(PRIMER);
    parser.on("error", (error) => this.onError(error.message));
    parser.on("text", (text) => this.onText(text));
    parser.on("cdata", (text) => state.text(text, this.takeToken()));
    parser.on("comment", (text) => this.onComment(text));
    parser.on("processinginstruction", ({ target, body }) => this.onInstruction(target, body));
    parser.on("doctype", () => this.onDoctype());
    parser.on("attribute", ({ name, value }) => this.onAttribute(name, value));
    parser.on("opentag", (tag) => this.onStartTag(tag.name, tag.isSelfClosing));
    parser.on("closetag", ({ isSelfClosing }) => {
      if (!isSelfClosing) state.endElement(this.takeEndTag());
    });
  }

  get buffered(): number {
    return this.state.window.text.length - this.tokenStart;
  }

  start(isLast: boolean): void {
    this.feed(this.state.window.text, isLast);
  }

  write(chunk: string, isLast: boolean): void {
    const { state, tokenStart } = this;
    // With nothing to drop this only appends, and a long token is not copied for each chunk.
    state.slide(tokenStart, state.window.text.slice(tokenStart) + chunk);
    this.base += tokenStart;
    this.commentEnd -= tokenStart;
    this.tokenStart = 0;
    this.feed(chunk, isLast);
  }

  flush(): void {
    // No chunk ever waits here.
  }

  /** Gives saxes the text at the end of the window. */
  private feed(chunk: string, isLast: boolean): void {
    const { state } = this;
    // saxes takes any character after a high surrogate for its other half.
    const lone = chunk.search(LONE_SURROGATE);
    this.parser.write(lone < 0 ? chunk : chunk.slice(0, lone));
    if (lone >= 0)
      throw state.error(illegalCharacter(chunk, lone), state.window.text.length - chunk.length + lone);
    // saxes holds a final CR back, so it has not refused one that stands in place of the ">".
    if (this.comment !== undefined && state.window.text[this.commentEnd - 1] === ">") this.emitComment();
    if (isLast) this.end();
  }

  private get offset(): number {
    return this.parser.position - this.base;
  }

  /** The offset of the token that saxes has just finished. */
  private takeToken(end: number = this.offset): number {
    this.emitComment();
    const start = this.tokenStart;
    this.tokenStart = end;
    return start;
  }

  private takeEndTag(): number {
    const start = this.takeToken();
    const { text } = this.state.window;
    this.state.checkEndTag(text.slice(start + 2, nameEnd(text, start + 2)), start);
    return start;
  }

  private onError(reason: string): void {
    if (CHECKED_LATER.test(reason)) return;
    if (reason.startsWith("unmatched closing tag")) this.takeEndTag();
    if (this.offset > this.commentEnd) this.emitComment();
    const end = Math.min(this.offset, this.state.window.text.length);
    throw explainSaxesFault(this.state, reason, this.tokenStart, end);
  }

  private onText(text: string): void {
    const start = this.takeToken(this.offset - "<".length);
    const { state } = this;
    if (state.depth === 0 && !isWhitespace(text)) throw state.strayTextError(start);
    this.expander.text(text, start);
  }

  private onComment(text: string): void {
    this.emitComment();
    this.comment = text;
    this.commentEnd = this.offset + ">".length;
  }

  private emitComment(): void {
    const { comment } = this;
    if (comment === undefined) return;
    this.comment = undefined;
    this.state.comment(comment, this.takeToken(this.commentEnd));
  }

  private onInstruction(target: string, data: string): void {
    const { state } = this;
    const start = this.takeToken();
    // saxes lets "<?a?b?>" pass.
    if (data !== "" && state.window.text[start + 2 + target.length] === "?") {
      throw state.error(MALFORMED_INSTRUCTION, start);
    }
    state.processingInstruction(target, data, start);
  }

  private onDoctype(): void {
    const start = this.takeToken();
    readDoctype(this.state, this.state.window.text.slice(start, this.tokenStart), start);
  }

  /** Only takes note: a search in the window would copy a long tag for each of its chunks. */
  private onAttribute(name: string, value: string): void {
    this.emitComment();
    if (this.attributes.length >= this.state.limits.attributes)
      throw this.state.limitError("attributes", this.tokenStart);
    this.attributes.push({ name, value, end: this.parser.position });
  }

  private onStartTag(qualified: string, isEmpty: boolean): void {
    const { state, expander } = this;
    const start = this.takeToken();
    const element = state.tags.nameOf(qualified, start);
    let cursor = start + 1 + element.length;
    state.tags.begin(element);
    for (const { name, value, end } of this.attributes) {
      expander.addAttribute(name, value, state.window.text.indexOf(name, cursor));
      cursor = end - this.base;
    }
    this.attributes = [];
    state.startElement(element, start);
    if (isEmpty) state.endElement(start);
  }

  private end(): void {
    const { state } = this;
    const { text } = state.window;
    if (state.depth === 0 && text[this.tokenStart] !== "<") {
      const trailing = normalizeLineEnds(text.slice(this.tokenStart));
      if (!isWhitespace(trailing)) throw state.strayTextError(this.tokenStart);
      state.text(trailing, this.tokenStart);
    }

    state.endDocument(this.tokenStart);
  }
}
