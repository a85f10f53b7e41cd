import { type AnyElement, AnyElementOutput } from "@xsdbind/runtime";
import type { EventSource, Position, StartTag } from "@xsdbind/xml";
import type { PartReader } from "./use.js";

/** Reads an element as it stands. */
export class Recorder extends AnyElementOutput implements PartReader {
  readonly ignoresWhitespace = false;
  /** Where each child of the element starts. */
  readonly positions = new Map<AnyElement, Position | undefined>();
  private readonly source: EventSource;

  constructor(source: EventSource) {
    super(() => source.namespaces.scope);
    this.source = source;
  }

  override startElement(tag: StartTag): void {
    super.startElement(tag);
    if (this.open.length === 2) this.positions.set(this.open[1]!, this.source.elementPosition());
  }

  path(): string {
    return this.open.map(({ name }) => `/${name}`).join("");
  }

  finish(): AnyElement {
    return this.root!;
  }
}
