import {
  type OptionRule,
  type OptionRules,
  PARSE_OPTIONS,
  type ParseOptions,
} from "../../core/issues/options.js";
import { isXmlInput, textOrBytesOf, type XmlInput } from "../../core/read/xml-input.js";
import { isSource, type Source } from "./open-source.js";
import { Puller, type Signal, throwIfAborted } from "./pull.js";
import { wrongType } from "./wrong-type.js";

/**
 * A document in chunks that are all strings or all bytes, split anywhere: a Node stream, a web
 * `ReadableStream` or any iterable, async or not. Or the whole document.
 */
export type XmlSource = XmlInput | Source<XmlInput>;

/** The options of the functions that read an `XmlSource`. */
export interface StreamOptions extends ParseOptions {
  /** Ends the work with the signal's reason and closes the source, also while a read is pending. */
  readonly signal?: Signal | undefined;
}

export const SIGNAL: OptionRule = [
  "an AbortSignal",
  (value) => typeof (value as Partial<Signal>).addEventListener === "function",
];

export const STREAM_OPTIONS: OptionRules<StreamOptions> = { ...PARSE_OPTIONS, signal: SIGNAL };

/** Bounds how much is read ahead of the consumer. */
const LONGEST_CHUNK = 65_536;

/** The chunks of a source, which is closed on an error, an abort or a `break`. */
export async function* chunksOf(
  source: XmlSource,
  signal: Signal | undefined,
): AsyncIterable<string | Uint8Array> {
  const chunks = isXmlInput(source) ? [source] : source;
  if (!isSource(chunks)) throw wrongType(source, "a stream, an iterable of chunks, a string or bytes");
  const puller = new Puller(chunks, signal);
  try {
    for (let step = await puller.next(); !step.done; step = await puller.next()) {
      const chunk = checkedChunk(step.value);
      for (let start = 0; start < chunk.length; start += LONGEST_CHUNK) {
        throwIfAborted(signal);
        const end = start + LONGEST_CHUNK;
        yield typeof chunk === "string" ? chunk.slice(start, end) : chunk.subarray(start, end);
      }
    }
  } finally {
    await puller.close();
  }
}

export function checkedChunk(chunk: unknown): string | Uint8Array {
  if (!isXmlInput(chunk)) throw wrongType(chunk, "a chunk of XML as a string or as bytes");
  return textOrBytesOf(chunk);
}
