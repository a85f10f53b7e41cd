import { formatIssue, type Issue, type IssueCode } from "@xsdbind/runtime";
import { Progress } from "../terminal/progress.js";
import type { Streams } from "../terminal/streams.js";
import type { Input } from "./input.js";

/** The issues whose messages quote a value, but do not say whose it is. */
const VALUE_CODES: ReadonlySet<IssueCode> = new Set([
  "invalid-value",
  "enumeration",
  "pattern",
  "length",
  "range",
  "digits",
  "timezone",
  "assertion",
  "fixed-value",
  "duplicate-id",
  "unresolved-idref",
  "undeclared-entity",
]);

/** Prints results and messages, each after it has taken the line of progress away. */
export class Terminal {
  readonly progress: Progress;
  readonly showsSource: boolean;
  private readonly streams: Streams;

  constructor(streams: Streams) {
    this.streams = streams;
    this.progress = new Progress(streams.stderr);
    this.showsSource = streams.stderr.isTTY === true;
  }

  print(text: string): void {
    this.progress.clear();
    this.streams.stdout.write(text);
  }

  warn(text: string): void {
    this.progress.clear();
    this.streams.stderr.write(text);
  }

  report(issues: readonly Issue[], input: Input): void {
    const source = issues.length > 0 ? input.keptText() : "";
    for (const issue of issues) {
      const message = `${issue.tolerated ? "warning" : "error"}: ${subjectOf(issue)}${issue.message}`;
      const text = formatIssue({ ...issue, message }, source, input.name);
      this.warn(`${source ? text : text.replace(/\n.*/s, "")}\n`);
    }
  }
}

/** The element or attribute that has a bad value. */
function subjectOf({ code, path }: Issue): string {
  const [, at, name] = /\/(@?)((?:\{[^}]*\})?[^/[\]{}]+)(?:\[\d+\])?$/.exec(path) ?? [];
  if (name === undefined || !VALUE_CODES.has(code)) return "";
  return at ? `attribute '${name}': ` : `element <${name}>: `;
}
