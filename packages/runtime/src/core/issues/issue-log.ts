import { detach, type Position, XmlError } from "@xsdbind/xml";
import { SuggestionBudget } from "@xsdbind/datatypes";
import { type Issue, type IssueCode, XsdError } from "./issue.js";
import { type CommonOptions, limitOf } from "./options.js";

/** Sees each issue as it is found. Returning `false` or `"stop"` ends the work; anything else goes on. */
export type IssueListener = (issue: Issue) => unknown;

/** Collects the issues of one call, and ends the call when the listener or the limit says so. */
export class IssueLog {
  readonly issues: Issue[] = [];
  /** Shared by every "did you mean" of the call. */
  readonly suggestions = new SuggestionBudget();
  private readonly listener: IssueListener | undefined;
  private readonly limit: number;
  private refusal: XsdError | undefined = undefined;

  constructor(listener: IssueListener | undefined, limit: number) {
    this.listener = listener;
    this.limit = limit;
  }

  /** Whether anyone would see a tolerated issue, which is costly to describe. */
  get isWatched(): boolean {
    return this.listener !== undefined;
  }

  report(code: IssueCode, message: string, path: string, position?: Position, tolerated = false): void {
    const issue: Issue = {
      code,
      message: detach(message),
      path: detach(path),
      ...(position && { line: position.line, column: position.column }),
      ...(tolerated && { tolerated }),
    };
    const answer = this.listener?.(issue);
    const stops = answer === false || answer === "stop";
    if (stops || !tolerated) this.issues.push(issue);
    if (stops || this.issues.length >= this.limit) throw this.refuse();
  }

  reportAll(code: IssueCode, messages: readonly string[], path: string): void {
    for (const message of messages) this.report(code, message, path);
  }

  /** Reports a fault that the work cannot go on after. */
  abort(code: IssueCode, message: string, path: string, position?: Position): never {
    this.report(code, message, path, position);
    throw this.refuse();
  }

  /** Runs the work, and throws one `XsdError` if it found any issue. */
  guard<Result>(work: () => Result, currentPath: () => string): Result {
    const result = this.attempt(work, currentPath);
    if (this.issues.length > 0) throw this.refuse();
    return result;
  }

  /** Runs a part of the work, and makes an issue of XML that is not well-formed. */
  attempt<Result>(work: () => Result, currentPath: () => string): Result {
    try {
      return work();
    } catch (error) {
      if (error instanceof XmlError) this.abort(error.code, error.message, currentPath(), error.position);
      throw error;
    }
  }

  /** Whether an exception is this log's own, and not one that a listener threw. */
  owns(error: unknown): boolean {
    return error === this.refusal && error !== undefined;
  }

  private refuse(): XsdError {
    return (this.refusal = new XsdError(this.issues));
  }
}

export function logFor(options: CommonOptions): IssueLog {
  return new IssueLog(options.onIssue, limitOf(options, "issues"));
}
