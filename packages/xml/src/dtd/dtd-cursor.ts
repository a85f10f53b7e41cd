import { normalizeLineEnds } from "../characters.js";
import type { DocumentState } from "../document-state.js";
import type { XmlError } from "../error.js";
import { excerpt } from "../messages.js";
import { nameEnd, nmtokenEnd, spaceEnd } from "../names.js";

/** Reads the tokens of a DOCTYPE declaration, or of a parameter entity in it. */
export class DtdCursor {
  readonly text: string;
  /** The parameter entity that is being read, if any. */
  readonly entity: string | undefined;
  index = 0;
  private readonly state: DocumentState;
  private readonly origin: number;

  /** `origin` is the offset of the text in the document, or that of the reference to `entity`. */
  constructor(state: DocumentState, text: string, origin: number, entity?: string) {
    this.state = state;
    this.text = text;
    this.origin = origin;
    this.entity = entity;
  }

  get offset(): number {
    return this.entity === undefined ? this.origin + this.index : this.origin;
  }

  accept(token: string): boolean {
    const isThere = this.text.startsWith(token, this.index);
    if (isThere) this.index += token.length;
    return isThere;
  }

  expect(token: string): void {
    if (!this.accept(token)) throw this.unexpected(`"${token}"`);
  }

  skipSpace(): boolean {
    const start = this.index;
    this.index = spaceEnd(this.text, start);
    return this.index > start;
  }

  expectSpace(): void {
    if (!this.skipSpace()) throw this.unexpected("white space");
  }

  name(): string {
    return this.takeTo(nameEnd(this.text, this.index));
  }

  /** Namespaces in XML, section 7: the name of an entity, a notation or an instruction's target. */
  ncName(): string {
    const name = this.name();
    if (!name.includes(":")) return name;
    this.index -= name.length;
    throw this.unexpected("a name without a colon");
  }

  nmtoken(): string {
    return this.takeTo(nmtokenEnd(this.text, this.index));
  }

  atLiteral(): boolean {
    return this.text[this.index] === '"' || this.text[this.index] === "'";
  }

  literal(): string {
    if (!this.atLiteral()) throw this.unexpected("a quoted value");
    const value = this.until(this.text.charAt(this.index++));
    return this.entity === undefined ? normalizeLineEnds(value) : value;
  }

  /** The text before the next `token`, which is passed over. */
  until(token: string): string {
    const start = this.index;
    const end = this.text.indexOf(token, start);
    if (end < 0) throw this.unexpected(`a closing ${token}`);
    this.index = end + token.length;
    return this.text.slice(start, end);
  }

  unexpected(expected: string): XmlError {
    const found = JSON.stringify(excerpt(this.text.slice(this.index)));
    return this.state.error(`found ${found} in the DOCTYPE where ${expected} was expected`, this.offset);
  }

  private takeTo(end: number): string {
    if (end === this.index) throw this.unexpected("a name");
    const token = this.text.slice(this.index, end);
    this.index = end;
    return token;
  }
}
