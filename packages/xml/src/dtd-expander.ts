import type { DocumentState } from "./document-state.js";
import { collapseSpaces, type Dtd } from "./dtd.js";
import { type ContentToken, textTokens, tokenizeEntity } from "./entity-content.js";
import { ENTITY_MARK } from "./saxes-parser.js";

/**
 * Passes on text and start tags from saxes, with the entities and attribute declarations of the internal
 * subset applied. What comes from an entity has the position of the text that refers to it.
 */
export class DtdExpander {
  dtd: Dtd | undefined = undefined;
  /** How much of the document has been read. */
  documentLength = 0;
  private readonly state: DocumentState;
  private readonly contents = new Map<string, ContentToken[]>();

  constructor(state: DocumentState) {
    this.state = state;
  }

  text(marked: string, offset: number): void {
    if (this.dtd && marked.includes(ENTITY_MARK)) this.replay(this.dtd, textTokens(marked), offset);
    else this.state.text(marked, offset);
  }

  addAttribute(element: string, name: string, marked: string, offset: number): void {
    const { dtd } = this;
    let value = marked;
    if (dtd && marked.includes(ENTITY_MARK)) {
      value = marked
        .split(ENTITY_MARK)
        .map((part, index) => (index % 2 === 0 ? part : dtd.normalizeValue(`&${part};`, offset)))
        .join("");
    }
    if (dtd?.attributeLists.get(element)?.isTokenized.get(name)) value = collapseSpaces(value);
    this.state.tags.addQualifiedAttribute(name, value, offset);
  }

  /** Starts an element whose `given` attributes have been added. */
  startElement(name: string, given: Record<string, string>, offset: number): void {
    const { state, dtd } = this;
    dtd?.attributeLists.get(name)?.defaults.forEach((value, attribute) => {
      if (Object.hasOwn(given, attribute)) return;
      dtd.chargeDefault(attribute.length + value.length + ' =""'.length, this.documentLength, offset);
      state.tags.addQualifiedAttribute(attribute, value, offset);
    });
    const colon = state.tags.colonOf(name, offset);
    state.startElement(colon < 0 ? "" : name.slice(0, colon), name.slice(colon + 1), offset);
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
      case "start":
        state.tags.begin();
        for (const [name, value] of Object.entries(token.attributes))
          this.addAttribute(token.name, name, value, offset);
        return this.startElement(token.name, token.attributes, offset);
    }
  }
}
