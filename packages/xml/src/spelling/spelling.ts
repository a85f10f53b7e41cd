/**
 * How a document wrote one element, as pieces of its text. A piece is left out if a writer would spell it so anyway.
 * A run is all that stands between two tags. No piece is trusted: it is written only while it means what it must.
 */
export interface Spelling {
  /** The run before its start tag. */
  before?: string;
  startTag?: string;
  /** The run before its end tag. */
  inside?: string;
  endTag?: string;
}

/** How a document starts and ends. */
export interface DocumentSpelling {
  /** Empty if there was none. */
  declaration: string;
  /** What its byte order mark said; for a string, "UTF-8". */
  byteOrderMark?: string;
  /** The run after the root. */
  epilog?: string;
}

/** The text of a document around the current event. Each part is undefined if it has come through an entity. */
export interface SourceText {
  readonly document: DocumentSpelling;
  /** The run since the last call, and the tag of the event. That of an empty element ends it a second time as "". */
  takeTag(): [run: string | undefined, tag: string | undefined];
}
