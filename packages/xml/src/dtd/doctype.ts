import { findIllegalCharacter } from "../characters.js";
import type { DocumentState } from "../document-state.js";
import { BARE_AMPERSAND, illegalCharacter, illegalReference, MISPLACED_DECLARATION } from "../messages.js";
import { isName } from "../names.js";
import { referenceAt, referencedCharacter } from "../references.js";
import { type AttributeList, collapseSpaces, Dtd } from "./dtd.js";
import { DtdCursor } from "./dtd-cursor.js";

const PUBLIC_ID = /^[-a-zA-Z0-9 \r\n'()+,./:=?;!*#@$_%]*$/;
const NAMED_TYPE = /^(CDATA|ID|IDREFS?|ENTITY|ENTITIES|NMTOKENS?|NOTATION)$/;

/** Checks a whole DOCTYPE declaration, and hands the state what its internal subset declares. */
export function readDoctype(state: DocumentState, markup: string, offset: number): void {
  const illegal = findIllegalCharacter(markup, state.xmlVersion);
  if (illegal >= 0) throw state.error(illegalCharacter(markup, illegal), offset + illegal);
  state.doctype(markup, new DoctypeParser(state, markup, offset).parse(), offset);
}

/** Follows XML 1.0 sections 2.8, 3.2, 3.3, 4.2 and 4.7. Nothing external is read. */
class DoctypeParser {
  private readonly state: DocumentState;
  private readonly dtd: Dtd;
  private readonly parameterEntities = new Map<string, string | null>();
  private cursor: DtdCursor;

  constructor(state: DocumentState, markup: string, offset: number) {
    this.state = state;
    this.dtd = new Dtd(state);
    this.cursor = new DtdCursor(state, markup, offset);
  }

  parse(): Dtd {
    const { cursor } = this;
    cursor.expect("<!DOCTYPE");
    cursor.expectSpace();
    cursor.name();
    if (cursor.skipSpace()) this.externalId(false);
    cursor.skipSpace();
    if (cursor.accept("[")) this.internalSubset();
    cursor.skipSpace();
    cursor.expect(">");
    return this.dtd;
  }

  private internalSubset(): void {
    const suspended: DtdCursor[] = [];
    for (;;) {
      const { cursor } = this;
      cursor.skipSpace();
      if (cursor.entity === undefined && cursor.accept("]")) return;
      if (cursor.entity !== undefined && cursor.index === cursor.text.length) {
        this.dtd.leave(cursor.entity);
        this.cursor = suspended.pop()!;
      } else if (cursor.accept("%")) {
        this.cursor = this.parameterReference();
        suspended.push(cursor);
      } else {
        this.declaration();
      }
    }
  }

  private parameterReference(): DtdCursor {
    const { cursor, state } = this;
    const { offset } = cursor;
    const name = `%${cursor.ncName()}`;
    cursor.expect(";");
    const text = this.parameterEntities.get(name);
    // Only in a standalone document must the entity be declared (4.1), and do later declarations count (5.1).
    if (!state.standalone && typeof text !== "string") this.dtd.unread ??= name;
    if (state.standalone && text === undefined)
      throw state.error(`the entity "${name};" is not declared`, offset);
    this.dtd.enter(name, text ?? "", offset);
    return new DtdCursor(state, text ?? "", offset, name);
  }

  private declaration(): void {
    const { cursor } = this;
    if (cursor.accept("<?")) {
      if (cursor.ncName().toLowerCase() === "xml")
        throw this.state.error(MISPLACED_DECLARATION, cursor.offset);
      if (cursor.accept("?>")) return;
      cursor.expectSpace();
      cursor.until("?>");
      return;
    }
    if (cursor.accept("<!--")) {
      cursor.until("--");
    } else {
      if (cursor.accept("<!ENTITY")) this.entity();
      else if (cursor.accept("<!ATTLIST")) this.attributeList();
      else if (cursor.accept("<!ELEMENT")) this.element();
      else if (cursor.accept("<!NOTATION")) this.notation();
      else throw cursor.unexpected("a declaration");
      cursor.skipSpace();
    }
    cursor.expect(">");
  }

  private externalId(allowsPublicAlone: boolean): boolean {
    const { cursor } = this;
    if (cursor.accept("PUBLIC")) {
      cursor.expectSpace();
      const { offset } = cursor;
      if (!PUBLIC_ID.test(cursor.literal())) {
        throw this.state.error(
          "a public identifier may hold only ASCII letters, digits and plain punctuation",
          offset,
        );
      }
      const hasSpace = cursor.skipSpace();
      if (allowsPublicAlone && !cursor.atLiteral()) return true;
      if (!hasSpace) throw cursor.unexpected("white space and a system identifier");
    } else if (cursor.accept("SYSTEM")) {
      cursor.expectSpace();
    } else {
      return false;
    }
    cursor.literal();
    return true;
  }

  private notation(): void {
    const { cursor } = this;
    cursor.expectSpace();
    cursor.ncName();
    cursor.expectSpace();
    if (!this.externalId(true)) throw cursor.unexpected("SYSTEM or PUBLIC");
  }

  private entity(): void {
    const { cursor } = this;
    cursor.expectSpace();
    const isParameter = cursor.accept("%");
    if (isParameter) cursor.expectSpace();
    const name = (isParameter ? "%" : "") + cursor.ncName();
    cursor.expectSpace();
    const text = this.externalId(false) ? null : this.entityValue();
    const isUnparsed = text === null && !isParameter && cursor.skipSpace() && cursor.accept("NDATA");
    if (isUnparsed) {
      cursor.expectSpace();
      cursor.ncName();
    }
    // The first declaration of a name binds.
    const entities = isParameter ? this.parameterEntities : this.dtd.entities;
    if (entities.has(name)) return;
    entities.set(name, this.dtd.unread ? null : text);
    if (isUnparsed && !this.dtd.unread) this.dtd.unparsedEntities.add(name);
  }

  /** Character references are replaced now, and entity references where the entity is used (4.5). */
  private entityValue(): string {
    const { state } = this;
    const { offset } = this.cursor;
    const literal = this.cursor.literal();
    if (literal.includes("%")) {
      throw state.error('an entity value in the internal subset cannot hold "%"; write "&#37;"', offset);
    }
    return literal.replace(/&[^&;]*;?/g, (reference) => {
      const body = referenceAt(reference, 0);
      if (body === undefined) throw state.error(BARE_AMPERSAND, offset);
      const replacement = body.startsWith("#") ? referencedCharacter(body, state.xmlVersion) : reference;
      if (replacement === undefined) throw state.error(illegalReference(body), offset);
      return replacement;
    });
  }

  private attributeList(): void {
    const { cursor, dtd } = this;
    cursor.expectSpace();
    const element = cursor.name();
    const list: AttributeList = dtd.attributeLists.get(element) ?? {
      isTokenized: new Map(),
      defaults: new Map(),
    };
    dtd.attributeLists.set(element, list);
    while (cursor.skipSpace() && cursor.text[cursor.index] !== ">") {
      const name = cursor.name();
      cursor.expectSpace();
      const isTokenized = this.attributeType() !== "CDATA";
      cursor.expectSpace();
      const value = this.attributeDefault();
      if (list.isTokenized.has(name) || dtd.unread) continue;
      list.isTokenized.set(name, isTokenized);
      if (value !== undefined) list.defaults.set(name, isTokenized ? collapseSpaces(value) : value);
    }
  }

  /** The type's keyword, or "" for an enumeration. */
  private attributeType(): string {
    const { cursor } = this;
    const start = cursor.index;
    const type = cursor.text[start] === "(" ? "" : cursor.name();
    if (type !== "" && !NAMED_TYPE.test(type)) {
      cursor.index = start;
      throw cursor.unexpected("an attribute type");
    }
    if (type === "NOTATION") cursor.expectSpace();
    else if (type !== "") return type;
    cursor.expect("(");
    do {
      cursor.skipSpace();
      if (type === "") cursor.nmtoken();
      else cursor.ncName();
      cursor.skipSpace();
    } while (cursor.accept("|"));
    cursor.expect(")");
    return type;
  }

  private attributeDefault(): string | undefined {
    const { cursor } = this;
    if (cursor.accept("#REQUIRED") || cursor.accept("#IMPLIED")) return undefined;
    if (cursor.accept("#FIXED")) cursor.expectSpace();
    const { offset } = cursor;
    const literal = cursor.literal();
    // A default that does not count is only checked: its entities may be declared in what was not read.
    const withoutEntities = (reference: string): string => (isName(reference.slice(1, -1)) ? " " : reference);
    return this.dtd.normalizeValue(
      this.dtd.unread ? literal.replace(/&[^&;]*;/g, withoutEntities) : literal,
      offset,
    );
  }

  /** Only checks the syntax: the schema says what an element holds. */
  private element(): void {
    const { cursor } = this;
    cursor.expectSpace();
    cursor.name();
    cursor.expectSpace();
    if (cursor.accept("EMPTY") || cursor.accept("ANY")) return;
    cursor.expect("(");
    cursor.skipSpace();
    if (cursor.accept("#PCDATA")) skipMixedContent(cursor);
    else skipElementContent(cursor);
  }
}

function skipMixedContent(cursor: DtdCursor): void {
  let hasNames = false;
  for (cursor.skipSpace(); cursor.accept("|"); cursor.skipSpace()) {
    cursor.skipSpace();
    cursor.name();
    hasNames = true;
  }
  cursor.expect(hasNames ? ")*" : ")");
  if (!hasNames) cursor.accept("*");
}

function skipElementContent(cursor: DtdCursor): void {
  // The separator of each open group, once it is known.
  const separators = [""];
  for (;;) {
    for (cursor.skipSpace(); cursor.accept("("); cursor.skipSpace()) separators.push("");
    cursor.name();
    for (;;) {
      if (/[?*+]/.test(cursor.text.charAt(cursor.index))) cursor.index++;
      if (separators.length === 0) return;
      cursor.skipSpace();
      if (!cursor.accept(")")) break;
      separators.pop();
    }
    const separator = separators.pop() || (cursor.text[cursor.index] === "|" ? "|" : ",");
    cursor.expect(separator);
    separators.push(separator);
  }
}
