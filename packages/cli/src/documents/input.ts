import { createReadStream } from "node:fs";
import { createXmlReader, decodeText, type StartTag, XmlError } from "@xsdbind/xml";
import { Failure } from "../failure.js";
import { systemReasonOf } from "../system-error.js";
import type { Streams } from "../terminal/streams.js";

/** How much of a document is kept to show the lines of its issues. */
const MOST_KEPT_BYTES = 8_000_000;

/** One document, from a file or from standard input, which can be read only once. */
export class Input {
  /** Undefined for standard input. */
  readonly path: string | undefined;
  readonly name: string;
  readonly encoding: string | undefined;
  private readonly source: AsyncGenerator<Uint8Array>;
  private readonly readAhead: Uint8Array[] = [];
  private readonly kept: Uint8Array[] = [];

  constructor(operand: string, streams: Streams, encoding: string | undefined) {
    this.path = operand === "-" ? undefined : operand;
    this.name = this.path ?? "<stdin>";
    this.encoding = encoding;
    this.source = this.read(streams);
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    yield* this.readAhead.splice(0);
    yield* this.source;
  }

  async whole(): Promise<Uint8Array> {
    const chunks: Uint8Array[] = [];
    for await (const chunk of this.chunks()) chunks.push(chunk);
    return Buffer.concat(chunks);
  }

  /** Looks ahead to the root's start tag. A fault on the way is left for the real reading to report. */
  async rootTag(): Promise<StartTag | undefined> {
    let root: StartTag | undefined;
    const reader = createXmlReader(
      {
        ignoresWhitespace: true,
        startElement: (tag) => void (root ??= structuredClone(tag)),
        startDocument: ignore,
        doctype: ignore,
        text: ignore,
        endElement: ignore,
        comment: ignore,
        processingInstruction: ignore,
        endDocument: ignore,
      },
      { encoding: this.encoding },
    );
    try {
      for (let index = 0; ; index++) {
        // oxlint-disable-next-line no-await-in-loop -- `for await` would close the source
        const chunk: Uint8Array | undefined = this.readAhead[index] ?? (await this.source.next()).value;
        if (chunk) reader.write((this.readAhead[index] = chunk));
        else reader.end();
        if (root || !chunk) break;
      }
    } catch (error) {
      if (!(error instanceof XmlError)) throw error;
    }
    return root;
  }

  /** What was read, if it was kept for a terminal; else nothing. */
  keptText(): string {
    try {
      return decodeText(Buffer.concat(this.kept), this.encoding);
    } catch {
      // The issue may be about just this.
      return "";
    }
  }

  async close(): Promise<void> {
    await this.source.return(undefined);
  }

  private async *read(streams: Streams): AsyncGenerator<Uint8Array> {
    const source = this.path === undefined ? streams.stdin : createReadStream(this.path);
    if (!source) throw new Failure("cannot read '-': there is no standard input");
    let room = streams.stderr.isTTY ? MOST_KEPT_BYTES : 0;
    try {
      for await (const piece of source) {
        const chunk: Uint8Array = typeof piece === "string" ? Buffer.from(piece) : piece;
        if ((room -= chunk.length) >= 0) this.kept.push(chunk);
        else this.kept.length = 0;
        yield chunk;
      }
    } catch (error) {
      throw new Failure(`cannot read '${this.name}': ${systemReasonOf(error)}`, { cause: error });
    }
  }
}

function ignore(): void {}
