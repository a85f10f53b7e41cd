import { formatIssue, type Issue } from "@xsdbind/runtime";
import { Progress } from "../terminal/progress.js";
import type { Streams } from "../terminal/streams.js";
import type { Input } from "./input.js";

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
      const message = `${issue.tolerated ? "warning" : "error"}: ${issue.message}`;
      const text = formatIssue({ ...issue, message }, source, input.name);
      this.warn(`${source ? text : text.replace(/\n.*/s, "")}\n`);
    }
  }
}
