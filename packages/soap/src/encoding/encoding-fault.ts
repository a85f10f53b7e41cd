import type { AnyElement, IssueCode } from "@xsdbind/runtime";

/** Ends the reading of an encoded value. Whoever knows the path and the positions makes an issue of it. */
export class EncodingFault extends Error {
  readonly code: IssueCode;
  readonly element: AnyElement;

  constructor(code: IssueCode, message: string, element: AnyElement) {
    super(message);
    this.code = code;
    this.element = element;
  }
}
