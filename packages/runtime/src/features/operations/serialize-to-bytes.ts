import { createEncoder } from "@xsdbind/xml";
import type { Descriptor, NoInference } from "../../core/descriptors/descriptors.js";
import { logFor } from "../../core/issues/issue-log.js";
import {
  checkOptions,
  ENCODING,
  SERIALIZE_OPTIONS,
  type SerializeOptions,
} from "../../core/issues/options.js";
import { rootPlanOf } from "../../core/plan/root-plan.js";
import { DocumentWriter } from "../../core/write/document-writer.js";

/** The options of `serializeToBytes`. */
export interface SerializeToBytesOptions extends SerializeOptions {
  /**
   * "UTF-8", "UTF-16" (little-endian), "UTF-16LE", "UTF-16BE", or a single-byte encoding such as "windows-1251".
   * @defaultValue "UTF-8"
   */
  readonly encoding?: string | undefined;
}

/** `Uint8Array<ArrayBuffer>`, spelt so that TypeScript before 5.7 can read it too. */
type Bytes = ReturnType<typeof Uint8Array.of>;

/**
 * Like `serialize`, but gives bytes. A character that the encoding lacks is written as a reference.
 * @throws XsdError also for an encoding that cannot be written, or that lacks a character of a name or comment.
 */
export function serializeToBytes<Value, Input>(
  descriptor: Descriptor<Value, Input>,
  value: NoInference<Value | Input>,
  options: SerializeToBytesOptions = {},
): Bytes {
  checkOptions(options, { ...SERIALIZE_OPTIONS, encoding: ENCODING });
  const log = logFor(options);
  const write = (): Bytes => {
    const encoder = createEncoder(options.encoding ?? "UTF-8");
    const setup = { roots: rootPlanOf(descriptor), log, options, encoder };
    return new DocumentWriter(setup, value).finish().takeBytes();
  };
  return log.guard(write, () => "");
}
