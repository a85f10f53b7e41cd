import { type InvalidCode, type Issue as CodedIssue, XsdError as CodedError } from "@xsdbind/datatypes";
import type { XmlErrorCode } from "@xsdbind/xml";

/** The kind of an issue. Codes are stable; later versions may add some. */
export type IssueCode =
  | XmlErrorCode
  | InvalidCode
  | "unexpected-root"
  | "unexpected-element"
  | "misplaced-element"
  | "missing-element"
  | "undeclared-element"
  | "abstract-element"
  | "unexpected-attribute"
  | "missing-attribute"
  | "undeclared-attribute"
  | "unexpected-text"
  | "unknown-type"
  | "type-not-allowed"
  | "abstract-type"
  | "not-nillable"
  | "nil-with-content"
  | "fixed-value"
  | "duplicate-id"
  | "unresolved-idref"
  | "undeclared-entity"
  | "duplicate-key"
  | "incomplete-key"
  | "invalid-key-field"
  | "unresolved-keyref"
  | "unsupported-version"
  | "schema-mismatch"
  | "corrupt-data"
  | "unknown-key"
  | "invalid-xpath"
  | "cyclic-object";

/** One fault in a document or an object. */
export type Issue = CodedIssue<IssueCode>;

/** The refusal of a document, an object or a single value. */
export type XsdError = CodedError<IssueCode>;
// The class lives with the value classes, which throw it too but know only their own codes.
export const XsdError: new (issues: readonly Issue[]) => XsdError = CodedError;

/** The error for a wrong argument or stored form, which has no place in a document. */
export function refusal(code: IssueCode, message: string): XsdError {
  return new XsdError([{ code, message, path: "" }]);
}
