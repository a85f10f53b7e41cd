import { type IssueCode, IssueLog, limitOf, type ParseOptions } from "@xsdbind/runtime";
import type { Position } from "@xsdbind/xml";
import { SECRET_NAME } from "../secret-name.js";

/** The issues whose messages quote no value. */
const ABOUT_NAMES = /-(?:element|attribute|root)$|^unknown-key$/;

/** Collects the issues of all the parts of one envelope, with paths that start at the envelope. */
export class EnvelopeLog extends IssueLog {
  /** The path of the element around the part at hand. */
  outerPath = "";
  /** Where the part at hand starts, if its own events have no positions. */
  partPosition: Position | undefined = undefined;

  constructor(options: Pick<ParseOptions, "onIssue" | "limits">) {
    super(options.onIssue, limitOf(options, "issues"));
  }

  override report(
    code: IssueCode,
    message: string,
    path: string,
    position?: Position,
    tolerated = false,
  ): void {
    const isSecret = SECRET_NAME.test(path) && !ABOUT_NAMES.test(code);
    const shown = isSecret
      ? "found a value that is not allowed here; it is not shown, as it may be a password"
      : message;
    super.report(code, shown, this.outerPath + path, position ?? this.partPosition, tolerated);
  }
}
