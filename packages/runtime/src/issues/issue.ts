import type { InvalidCode } from "@xsdbind/datatypes";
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
  | "unknown-key"
  | "cyclic-object";

/** One fault in a document or an object. */
export interface Issue {
  readonly code: IssueCode;
  /** What was found and what was expected. */
  readonly message: string;
  /** Where in the document, such as `/orders/order[2]/@status`. */
  readonly path: string;
  /** From 1. Absent if the input was not text. */
  readonly line?: number;
  readonly column?: number;
  /** Set if the `unknown` option lets this pass, so that it does not refuse the document. */
  readonly tolerated?: true;
}

const SHOWN_ISSUES = 10;

/** The refusal of a document or an object. */
export class XsdError extends Error {
  override readonly name = "XsdError";
  /** In the order found; never empty. */
  readonly issues: readonly Issue[];

  constructor(issues: readonly Issue[]) {
    const lines = issues.slice(0, SHOWN_ISSUES).map(describeIssue);
    if (issues.length > SHOWN_ISSUES) lines.push(`and ${issues.length - SHOWN_ISSUES} more`);
    super(lines.join("\n"));
    this.issues = issues;
  }
}

function describeIssue({ line, column, path, message }: Issue): string {
  return `${line === undefined ? "" : `${line}:${column}: `}${path ? `${path}: ` : ""}${message}`;
}
