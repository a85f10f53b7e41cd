import type { ComplexType, ElementDescriptor } from "../../core/descriptors/descriptors.js";
import { checkOptions } from "../../core/issues/options.js";
import { rootPlanOf } from "../../core/plan/root-plan.js";
import { modelSink } from "../../core/read/model-sink.js";
import { closingSource } from "./closing-source.js";
import { Feeder, streamLogFor } from "./feeder.js";
import type { CheckedPath, HeaderAt, RecordAt, RecordPath } from "./path-types.js";
import { closeOnError, throwIfAborted } from "./pull.js";
import { RecordCollector } from "./record-collector.js";
import { resolvePath } from "./record-path.js";
import { chunksOf, STREAM_OPTIONS, type StreamOptions, type XmlSource } from "./source.js";

/** The records of one document, which can be iterated once. */
export interface RecordReader<Item, Header> extends AsyncIterable<Item> {
  /**
   * The root as far as it precedes the current record; an array on the path holds only the object that
   * encloses the record. Empty before the first record. After the last, the whole root with those arrays empty.
   */
  readonly header: Header;
}

/**
 * Reads the items of one array field of a document, one by one, validating the whole document on the way.
 * The source is read only as records are asked for, and is closed on an error, an abort or a `break`.
 * @param path A field of the root, or the fields that lead from the root to the array.
 * @throws XsdError from the iteration, after the records that precede the first issue.
 * @example
 * ```ts examples/gzipped-records/main.ts
 * const path = ["station", "reading"] as const;
 * for await (const { level } of readRecords(logElement, path, cutOff)) console.log(level);
 * ```
 */
export function readRecords<Value, const Path extends RecordPath>(
  descriptor: ElementDescriptor<Value> | ComplexType<Value>,
  path: CheckedPath<Value, Path>,
  source: XmlSource,
  options?: StreamOptions,
): RecordReader<RecordAt<Value, Path>, HeaderAt<Value, Path>>;
export function readRecords(
  descriptor: ElementDescriptor | ComplexType,
  path: RecordPath,
  source: XmlSource,
  options: StreamOptions = {},
): RecordReader<unknown, unknown> {
  const [roots, fields] = closeOnError(source, () => {
    checkOptions(options, STREAM_OPTIONS);
    return [rootPlanOf(descriptor), resolvePath(rootPlanOf(descriptor), path)] as const;
  });
  const log = streamLogFor(options);
  const collector = new RecordCollector(fields, log);
  const sink = modelSink(roots, options, collector);
  const feeder = new Feeder({ roots, log, options, sink });
  const records = closingSource(iterate(), source, options.signal);
  const reader = { header: {} as unknown, [Symbol.asyncIterator]: () => records };
  return reader;

  async function* iterate(): AsyncGenerator<unknown> {
    for await (const chunk of chunksOf(source, options.signal))
      for (const record of recordsOf(() => feeder.write(chunk))) yield record;
    yield* recordsOf(() => feeder.end());
    reader.header = sink.result ?? {};
  }

  function* recordsOf(feed: () => void): Iterable<unknown> {
    let failure: { readonly thrown: unknown } | undefined;
    try {
      feed();
    } catch (thrown) {
      failure = { thrown };
    }
    for (const { record, header } of collector.collect()) {
      throwIfAborted(options.signal);
      reader.header = header;
      yield record;
    }
    if (failure) throw failure.thrown;
  }
}
