import type { EventSource, SourceText, Spelling } from "@xsdbind/xml";
import type { Frame } from "../engine/frame.js";
import type { TagListener } from "../engine/sink.js";
import { needRoundTrip } from "../model/round-trip.js";
import type { ObjectBuilder } from "./object-builder.js";

/** A start tag that a writer gives just so: no declaration or prefixed attribute, and no value that needs care. */
const PLAIN_TAG = /^<[^\s>]+(?: (?!xmlns)[^\s=:]+="[ !#-%'-;=?-~]*")*\/?>$/;

/** What a run may hold that a writer could spell in another way. */
const HAS_CHOICES = /[&>\x7f-\x9f\u2028]/;

/** Gives each element the pieces of the source that a writer would not come up with by itself. */
export class SpellingKeeper implements TagListener {
  private readonly builder: ObjectBuilder;
  private source: SourceText | undefined = undefined;
  /** By depth: those of the open elements. */
  private readonly open: Spelling[] = [];

  constructor(builder: ObjectBuilder) {
    this.builder = builder;
  }

  startDocument(source: EventSource): void {
    this.source = source.recordText?.();
    if (this.source) this.builder.document.spelling = this.source.document;
  }

  startTag(frame: Frame): void {
    const spelling: Spelling = (this.open[frame.depth] = {});
    const [run, tag] = this.source?.takeTag() ?? [];
    if (this.isOwn(run)) spelling.before = run;
    // A DOCTYPE may add attributes that the tag must go on without.
    if (tag !== undefined && (this.builder.document.doctype?.includes("<!ATTLIST") || !PLAIN_TAG.test(tag)))
      spelling.startTag = tag;
    if (frame.sink) this.builder.roundTripAt(frame).spelling = spelling;
    if (frame.recorded) needRoundTrip(frame.recorded).spelling = spelling;
  }

  endTag({ depth, hasChildren }: Frame): void {
    const spelling = this.open[depth]!;
    const [run, tag] = this.source?.takeTag() ?? [];
    if (this.isOwn(run)) spelling.inside = run;
    if (tag && ((run === "" && !hasChildren) || /\s/.test(tag))) spelling.endTag = tag;
  }

  endDocument(): void {
    const [run] = this.source?.takeTag() ?? [];
    if (this.isOwn(run)) this.source!.document.epilog = run;
  }

  private isOwn(run: string | undefined): run is string {
    const oddLineEnd = this.builder.document.lineEnd ? /\r(?!\n)|(?<!\r)\n/ : /\r/;
    return run !== undefined && (HAS_CHOICES.test(run) || oddLineEnd.test(run));
  }
}
