import { createEncoder, type Encoder, joinPieces, XmlError } from "@xsdbind/xml";
import type { Descriptor, NoInference } from "../../core/descriptors/descriptors.js";
import { logFor } from "../../core/issues/issue-log.js";
import { checkOptions, ENCODING } from "../../core/issues/options.js";
import type { RoundTrip } from "../../core/model/round-trip.js";
import { rootPlanOf } from "../../core/plan/root-plan.js";
import { DocumentWriter, rootRoundTripOf } from "../../core/write/document-writer.js";
import { speltEncodingOf } from "../../core/write/prolog.js";
import { SERIALIZE_OPTIONS, type SerializeOptions } from "../../core/write/serialize-options.js";

/** The options of `serializeToBytes`. */
export interface SerializeToBytesOptions extends SerializeOptions {
  /**
   * "UTF-8", "UTF-16" (little-endian), "UTF-16LE", "UTF-16BE", or another such as "windows-1251" or "Shift_JIS".
   * @defaultValue the document's if its spelling was kept, else "UTF-8"
   */
  readonly encoding?: string | undefined;
}

/** `Uint8Array<ArrayBuffer>`, spelt so that TypeScript before 5.7 can read it too. */
type Bytes = ReturnType<typeof Uint8Array.of>;

/**
 * Like `serialize`, but gives bytes. A character that the encoding lacks is written as a reference.
 * @throws XsdError also for an encoding that cannot be written, or that lacks a character of a name or comment.
 * @example
 * ```ts examples/picky-receiver/main.ts
 * const bytes = serializeToBytes(filingElement, filing, { encoding: "ISO-8859-1" });
 * ```
 */
export function serializeToBytes<Value, Input>(
  descriptor: Descriptor<Value, Input>,
  value: NoInference<Value | Input>,
  options: SerializeToBytesOptions = {},
): Bytes {
  checkOptions(options, { ...SERIALIZE_OPTIONS, encoding: ENCODING });
  const log = logFor(options);
  const write = (): Bytes => {
    const roots = rootPlanOf(descriptor);
    const encoder =
      options.encoding != null ? createEncoder(options.encoding) : ownEncoder(rootRoundTripOf(roots, value));
    if (options.byteOrderMark && !encoder.name.startsWith("UTF-"))
      throw new XmlError(
        "encoding",
        `found byteOrderMark, but ${encoder.name} has none; write UTF-8 instead`,
      );
    const writer = new DocumentWriter({ roots, log, options, encoder }, value).finish();
    const needsText = encoder.name !== "UTF-8" || writer.lineEnd;
    return needsText ? encoder.encode(writer.takeText()) : joinPieces(writer.takePieces());
  };
  return log.guard(write, () => "");
}

/** That of a document whose spelling was kept, if it can be written. */
function ownEncoder(roundTrip: RoundTrip | undefined): Encoder {
  try {
    return createEncoder(speltEncodingOf(roundTrip?.document ?? {}) ?? "UTF-8");
  } catch {
    return createEncoder("UTF-8");
  }
}
