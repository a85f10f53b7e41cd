import type { Field } from "../../core/content/field.js";
import type { ComplexType, ElementDescriptor, NoInference } from "../../core/descriptors/descriptors.js";
import { checkOptions } from "../../core/issues/options.js";
import { type Fields, isFields } from "../../core/model/fields.js";
import { type RootPlan, rootPlanOf } from "../../core/plan/root-plan.js";
import { DocumentWriter } from "../../core/write/document-writer.js";
import { Gap } from "../../core/write/gap.js";
import { SERIALIZE_OPTIONS, type SerializeOptions } from "../../core/write/serialize-options.js";
import { closingSource } from "./closing-source.js";
import { streamLogFor } from "./feeder.js";
import { isSource, type Source } from "./open-source.js";
import type { CheckedPath, HeaderInputAt, RecordAt, RecordPath } from "./path-types.js";
import { closeOnError, Puller, type Signal } from "./pull.js";
import { resolvePath, withField } from "./record-path.js";
import { SIGNAL } from "./source.js";
import { wrongType } from "./wrong-type.js";

/** The options of `writeRecords`. */
export interface WriteRecordsOptions extends SerializeOptions {
  /** Ends the work with the signal's reason and closes the records, also while one is awaited. */
  readonly signal?: Signal | undefined;
}

/** Long enough to make the cost of a write negligible, short enough for V8's young generation. */
const CHUNK_LENGTH = 32_768;

/**
 * Writes a document whose records come one by one, as chunks of text, validating it on the way. Records are
 * taken only as chunks are asked for, and their source is closed on an error, an abort or a `break`.
 * @param path A field of the root, or the fields that lead from the root to the array.
 * @param header The root with all but the records. In an array on the path, they go into the last object.
 * @throws XsdError from the iteration. No chunk holds anything that follows the first issue.
 * @example
 * ```ts examples/gzipped-records/main.ts
 * const path = ["station", "reading"] as const;
 * const chunks = writeRecords(logElement, path, { station: [{ name: "North weir" }] }, measure());
 * await pipeline(chunks, createGzip(), createWriteStream(file));
 * ```
 */
export function writeRecords<Value, Input, const Path extends RecordPath>(
  descriptor: ElementDescriptor<Value, Input> | ComplexType<Value, Input>,
  path: CheckedPath<Value, Path>,
  header: NoInference<HeaderInputAt<Value | Input, Path>>,
  records: Source<NoInference<RecordAt<Value | Input, Path>>>,
  options?: WriteRecordsOptions,
): AsyncIterableIterator<string>;
export function writeRecords(
  descriptor: ElementDescriptor | ComplexType,
  path: RecordPath,
  header: unknown,
  records: Source<unknown>,
  options: WriteRecordsOptions = {},
): AsyncIterableIterator<string> {
  const chunks = closeOnError(records, () => {
    checkOptions(options, { ...SERIALIZE_OPTIONS, signal: SIGNAL });
    const roots = rootPlanOf(descriptor);
    return chunksFor(roots, resolvePath(roots, path), header, records, options);
  });
  return closingSource(chunks, records, options.signal);
}

async function* chunksFor(
  roots: RootPlan,
  path: readonly Field[],
  header: unknown,
  records: Source<unknown>,
  options: WriteRecordsOptions,
): AsyncGenerator<string> {
  if (!isSource(records)) throw wrongType(records, "the records as an iterable or a stream");
  const puller = new Puller(records, options.signal);
  try {
    const log = streamLogFor(options);
    const gap = new Gap();
    const writer = new DocumentWriter({ roots, log, options, gap }, withGap(header, path, 0, gap));
    const { traversal } = writer.model.emitter;
    writer.attempt(() => {
      while (!gap.field && traversal.step());
    });
    const { depth } = traversal;
    // Only a header with an issue is written to its end without reaching the gap.
    for (const { field } = gap; field;) {
      const step = await puller.next();
      if (step.done) break;
      writer.attempt(() => {
        writer.model.write(field, step.value);
        traversal.finish(depth);
      });
      if (writer.length < CHUNK_LENGTH) continue;
      const chunk = writer.takeText();
      if (log.issues.length === 0) yield chunk;
    }
    yield writer.finish().takeText();
  } finally {
    await puller.close();
  }
}

/** A copy of the objects on the path, with the gap at the end of the last array. */
function withGap(holder: unknown, path: readonly Field[], level: number, gap: Gap): Fields | Gap {
  const field = path[level];
  if (!field) return gap;
  const place = level === 0 ? "as the header" : `in "${path[level - 1]?.name}" of the header`;
  if (!isFields(holder)) throw wrongType(holder, `an object ${place}, to hold the records`);
  const { name } = field;
  if (!field.isArray) return withField(holder, name, withGap(holder[name], path, level + 1, gap));
  const given = holder[name] ?? [];
  if (!Array.isArray(given)) throw wrongType(given, `an array in "${name}" of the header`);
  const items = level === path.length - 1 ? given : given.slice(0, -1);
  return withField(holder, name, [...items, withGap(given.at(-1), path, level + 1, gap)]);
}
