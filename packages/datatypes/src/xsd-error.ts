import { isOfBrand } from "@xsdbind/xml";

/** One fault in a document or an object. */
export interface Issue<Code extends string = string> {
  readonly code: Code;
  /** What was found and what was expected. */
  readonly message: string;
  /** Where in the document, such as `/orders/order[2]/@status`. */
  readonly path: string;
  /** From 1. Absent if the input was not text. */
  readonly line?: number;
  readonly column?: number;
  /** Set if the option `unknown` or `invalid` lets this pass, so that it does not refuse the document. */
  readonly tolerated?: true;
}

const SHOWN_ISSUES = 10;

/** The refusal of a document, an object or a single value. */
export class XsdError<Code extends string = string> extends Error {
  override readonly name = "XsdError";
  /** In the order found; never empty. */
  readonly issues: readonly Issue<Code>[];

  constructor(issues: readonly Issue<Code>[]) {
    const lines = issues.slice(0, SHOWN_ISSUES).map(describeIssue);
    if (issues.length > SHOWN_ISSUES) lines.push(`and ${issues.length - SHOWN_ISSUES} more`);
    super(lines.join("\n"));
    this.issues = issues;
  }

  /** The brand by which another copy of the package knows an instance. */
  get [Symbol.species](): string {
    return "xsdbind.XsdError";
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isOfBrand(this, value);
  }
}

function describeIssue({ line, column, path, message }: Issue): string {
  return `${line === undefined ? "" : `${line}:${column}: `}${path ? `${path}: ` : ""}${message}`;
}
