import type { Position } from "./events.js";

/** The kinds of fault in reading and writing XML. */
export type XmlErrorCode =
  "not-well-formed" | "encoding" | "limit" | "external-entity" | "invalid-character" | "invalid-name";

/** The only exception that this package throws. The message holds no position. */
export class XmlError extends Error {
  override readonly name = "XmlError";
  readonly code: XmlErrorCode;
  /** Undefined for a fault in writing. */
  readonly position: Position | undefined;

  constructor(code: XmlErrorCode, message: string, position?: Position) {
    super(message);
    this.code = code;
    this.position = position;
  }
}
