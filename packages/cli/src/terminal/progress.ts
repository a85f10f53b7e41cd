import type { Streams } from "./streams.js";

const QUIET_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 80;
const CLEAR_LINE = "\r\u001B[K";

/** One line on a terminal that says what a run is doing, once it has gone on for a while. */
export class Progress {
  private readonly stream: Streams["stderr"];
  private readonly start = Date.now();
  private lastDrawn: number | undefined;
  private lastVerb = "";

  constructor(stream: Streams["stderr"]) {
    this.stream = stream;
  }

  show(activity: string): void {
    const now = Date.now();
    if (!this.stream.isTTY || now - this.start < QUIET_MILLISECONDS) return;
    // The start of a stage is always drawn, since nothing more may be heard of it for long.
    const [verb = ""] = activity.split(" ");
    if (verb === this.lastVerb && now - (this.lastDrawn ?? 0) < REDRAW_MILLISECONDS) return;
    this.lastVerb = verb;
    this.lastDrawn = now;
    const line = `xsdbind: ${activity}`.replace(/\p{Cc}/gu, " ");
    this.stream.write(CLEAR_LINE + line.slice(0, (this.stream.columns || 80) - 1));
  }

  clear(): void {
    if (this.lastDrawn !== undefined) this.stream.write(CLEAR_LINE);
  }
}
