import type { DocumentState } from "../document-state.js";
import type { Dtd } from "../dtd/dtd.js";
import { type ContentToken, textTokens, tokenizeEntity } from "./entity-content.js";
import { ENTITY_MARK } from "./saxes-parser.js";

/**
 * Passes on text and attributes from saxes, with the entities of the internal subset expanded.
 * What comes from an entity has the position of the text that refers to it.
 */
export class DtdExpander {
  private readonly state: DocumentState;
  private readonly contents = new Map<string, ContentToken[]>();

  constructor(state: DocumentState) {
    this.state = state;
  }

  text(marked: string, offset: number): void {
    const { dtd } = this.state;
    if (dtd && marked.includes(ENTITY_MARK)) this.replay(dtd, textTokens(marked), offset);
    else this.state.text(marked, offset);
  }

  addAttribute(name: string, marked: string, offset: number): void {
    const { dtd, tags } = this.state;
    let value = marked;
    if (dtd && marked.includes(ENTITY_MARK)) {
      value = marked
        .split(ENTITY_MARK)
        .map((part, index) => (index % 2 === 0 ? part : dtd.normalizeValue(`&${part};`, offset)))
        .join("");
    }
    tags.addAttribute(tags.nameOf(name, offset), value, offset);
  }

  private replay(dtd: Dtd, tokens: ContentToken[], offset: number): void {
    const stack = [{ name: "", tokens, index: 0 }];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const token = top.tokens[top.index++];
      if (!token) {
        dtd.leave(top.name);
        stack.pop();
      } else if (token.kind === "reference") {
        stack.push({ name: token.text, tokens: this.enter(dtd, token.text, offset), index: 0 });
      } else {
        this.emit(token, offset);
      }
    }
  }

  private enter(dtd: Dtd, name: string, offset: number): ContentToken[] {
    const text = dtd.enterGeneral(name, offset);
    let tokens = this.contents.get(name);
    if (!tokens) this.contents.set(name, (tokens = tokenizeEntity(this.state, name, text, offset)));
    return tokens;
  }

  private emit(token: ContentToken, offset: number): void {
    const { state } = this;
    switch (token.kind) {
      case "text":
        return state.text(token.text, offset);
      case "comment":
        return state.comment(token.text, offset);
      case "instruction":
        return state.processingInstruction(token.target, token.data, offset);
      case "end":
        return state.endElement(offset);
      case "start": {
        const element = state.tags.nameOf(token.name, offset);
        state.tags.begin(element);
        for (const [name, value] of Object.entries(token.attributes)) this.addAttribute(name, value, offset);
        return state.startElement(element, offset);
      }
    }
  }
}
