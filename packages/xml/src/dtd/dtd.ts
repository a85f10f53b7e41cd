import type { DocumentState } from "../document-state.js";
import { BARE_AMPERSAND, illegalReference, LESS_THAN_IN_VALUE, undeclaredEntity } from "../messages.js";
import { referenceAt, referencedCharacter } from "../references.js";

/** What the ATTLIST declarations say about one element. */
export interface AttributeList {
  /** For each declared attribute, whether its type is other than CDATA. */
  readonly isTokenized: Map<string, boolean>;
  readonly defaults: Map<string, string>;
}

/** Defaults add text in proportion to a document's length, so they get this much for each character. */
const DEFAULTS_PER_CHARACTER = 10;

/** The declarations of an internal subset, and the budget for expanding them. */
export class Dtd {
  /** The replacement text of each general entity; null for one that is not read. */
  readonly entities = new Map<string, string | null>();
  readonly unparsedEntities = new Set<string>();
  /** The scanner's mirrors of the replacement texts that hold markup. */
  readonly mirrors = new Map<string, DataView>();
  readonly attributeLists = new Map<string, AttributeList>();
  /** The parameter entity that was not read, after which no declaration counts (section 5.1). */
  unread: string | undefined = undefined;
  private readonly state: DocumentState;
  /** The entities that are being expanded; a parameter entity's name starts with "%". */
  private readonly active = new Set<string>();
  private expanded = 0;
  private defaulted = 0;

  constructor(state: DocumentState) {
    this.state = state;
  }

  /** Starts the expansion of a general entity, and gives its replacement text. */
  enterGeneral(name: string, offset: number): string {
    const text = this.entities.get(name);
    if (text === undefined) throw this.state.error(undeclaredEntity(name), offset);
    if (text === null) {
      const late = this.unread ? `, or is declared after "${this.unread};"` : "";
      const message = `"&${name};" refers to an external entity${late}, which is never read; put its content in the document`;
      throw this.state.error(message, offset, "external-entity");
    }
    this.enter(name, text, offset);
    return text;
  }

  enter(name: string, text: string, offset: number): void {
    if (this.active.has(name)) throw this.state.error(`the entity "${name}" refers to itself`, offset);
    this.active.add(name);
    this.expanded += text.length;
    if (this.expanded > this.state.limits.entityExpansion)
      throw this.state.limitError("entityExpansion", offset);
  }

  leave(name: string): void {
    this.active.delete(name);
  }

  /** Counts the text of a default against the length of the document so far. */
  chargeDefault(length: number, offset: number): void {
    const documentLength = this.state.window.dropped + offset;
    this.defaulted += length;
    if (this.defaulted > this.state.limits.entityExpansion + documentLength * DEFAULTS_PER_CHARACTER) {
      throw this.state.limitError("entityExpansion", offset);
    }
  }

  /** Replaces the references and the white space of an attribute value (section 3.3.3). */
  normalizeValue(literal: string, offset: number): string {
    const { state } = this;
    const special = /[&<\t\n\r]/g;
    const stack = [{ name: "", text: literal, index: 0 }];
    let value = "";
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      special.lastIndex = top.index;
      const end = special.test(top.text) ? special.lastIndex - 1 : top.text.length;
      value += top.text.slice(top.index, end);
      top.index = end + 1;
      if (end === top.text.length) {
        this.leave(top.name);
        stack.pop();
      } else if (top.text[end] === "<") {
        throw state.error(LESS_THAN_IN_VALUE, offset);
      } else if (top.text[end] !== "&") {
        value += " ";
      } else {
        const name = referenceAt(top.text, end);
        if (name === undefined) throw state.error(BARE_AMPERSAND, offset);
        top.index += name.length + 1;
        const character = referencedCharacter(name, state.xmlVersion);
        if (character !== undefined) value += character;
        else if (name.startsWith("#")) throw state.error(illegalReference(name), offset);
        else stack.push({ name, text: this.enterGeneral(name, offset), index: 0 });
      }
    }
    return value;
  }
}

/** The further normalization of an attribute whose type is not CDATA. */
export function collapseSpaces(value: string): string {
  return value.replace(/ +/g, " ").replace(/^ | $/g, "");
}
