import type { NamespaceDeclaration, NamespaceStack } from "./namespaces.js";
import type { SourceText } from "./spelling/spelling.js";

/** A place in a text. Both numbers start at 1; a column counts UTF-16 code units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** An attribute of a start tag. "No namespace" and "no prefix" are the empty string. */
export interface TagAttribute {
  namespace: string;
  local: string;
  prefix: string;
  /** Normalized as XML 1.0 section 3.3.3 says, with references replaced. */
  value: string;
}

/** A start tag. A source reuses this object and its attributes, so a handler copies what it keeps. Its names pin no text. */
export interface StartTag {
  namespace: string;
  local: string;
  prefix: string;
  /** How many leading entries of `attributes` belong to this tag. */
  attributeCount: number;
  /** Without the namespace declarations. */
  attributes: TagAttribute[];
  /** The declarations made on this tag, in order. A handler may keep the array. */
  declarations: readonly NamespaceDeclaration[] | undefined;
}

/** A tag for a source to fill. */
export function createStartTag(): StartTag {
  return {
    namespace: "",
    local: "",
    prefix: "",
    attributeCount: 0,
    attributes: [],
    declarations: undefined,
  };
}

/** The attributes that belong to a tag, in a new array. */
export function attributesOf({ attributes, attributeCount }: StartTag): TagAttribute[] {
  return attributes.slice(0, attributeCount);
}

/** What a handler may ask of the producer of its events, while it handles one. */
export interface EventSource {
  /** The bindings in scope. An element's own are still there during its `endElement`. */
  readonly namespaces: NamespaceStack;
  /** The names of the unparsed entities that the DOCTYPE declares; undefined if there cannot be one. */
  readonly unparsedEntities: ReadonlySet<string> | undefined;
  readonly xmlVersion: "1.0" | "1.1";
  /** What the XML declaration says, if it does. */
  readonly standalone?: boolean | undefined;
  /** During `startDocument`: starts to keep the text of the document, if there is one. */
  recordText?(): SourceText;
  /** During `startDocument`: whether the first line ends in CR LF, which events report as LF. */
  startsWithCrLf?(): boolean;
  /** Where the current event starts. All positions are undefined if the source is not text. */
  position(): Position | undefined;
  /** The `<` of the innermost open element, which includes the one that is starting or ending. */
  elementPosition(): Position | undefined;
  /** Where an attribute of the starting element is. */
  attributePosition(index: number): Position | undefined;
}

/** Receives a well-formed document, event by event. */
export interface XmlHandler {
  /** While true, a source may leave out text that is all white space. */
  readonly ignoresWhitespace: boolean;
  /** Called once, before any other event and after the XML declaration has been read. */
  startDocument(source: EventSource): void;
  /** The whole DOCTYPE declaration, as written. */
  doctype(markup: string): void;
  startElement(tag: StartTag): void;
  /**
   * Offers an element that has no attributes and only text, in place of its events. They follow
   * if the handler returns false. It may not ask for positions here.
   */
  textOnlyElement?(namespace: string, local: string, prefix: string, text: string): boolean;
  /** Character data or CDATA, never empty; one run may come in pieces. Outside the root, white space. */
  text(text: string): void;
  endElement(): void;
  comment(text: string): void;
  processingInstruction(target: string, data: string): void;
  endDocument(): void;
}
