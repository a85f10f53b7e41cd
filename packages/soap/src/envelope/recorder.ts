import { type AnyElement, AnyElementOutput } from "@xsdbind/runtime";
import type { EventSource, Position, StartTag } from "@xsdbind/xml";
import type { PartReader } from "./use.js";

/** Reads an element as it stands. */
export class Recorder extends AnyElementOutput implements PartReader {
  readonly ignoresWhitespace = false;
  /** Where each element inside starts, down to `levels` below it. */
  readonly positions = new Map<AnyElement, Position | undefined>();
  private readonly source: EventSource;
  private readonly levels: number;

  constructor(source: EventSource, levels = 1) {
    super(() => source.namespaces.scope);
    this.source = source;
    this.levels = levels;
  }

  override startElement(tag: StartTag): void {
    super.startElement(tag);
    const level = this.open.length - 1;
    if (level > 0 && level <= this.levels)
      this.positions.set(this.open[level]!, this.source.elementPosition());
  }

  path(): string {
    return this.open.map(({ name }) => `/${name}`).join("");
  }

  finish(): unknown {
    return this.root;
  }
}
