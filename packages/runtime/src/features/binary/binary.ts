import type { Descriptor, NoInference } from "../../core/descriptors/descriptors.js";
import { logFor } from "../../core/issues/issue-log.js";
import { checkOptions, VALIDATING_OPTIONS } from "../../core/issues/options.js";
import { type RootPlan, rootPlanOf } from "../../core/plan/root-plan.js";
import { DocumentWriter } from "../../core/write/document-writer.js";
import type { SerializeOptions } from "../../core/write/serialize-options.js";
import { type RestoreOptions, TreeReader } from "../json/tree-reader.js";
import { TreeWriter } from "../json/tree-writer.js";
import { type DataInput, type DataOutput, refuseData } from "./data-stream.js";
import { fingerprintOf } from "./fingerprint.js";
import { readTree, writeTree } from "./tree-coding.js";
import { XdrInput, XdrOutput } from "./xdr.js";
import { xmlDialect } from "./xml-names.js";

/** "XSDB" in ASCII. */
const MAGIC = 0x58534442;
const LATEST_VERSION = 2;

/** The options of `toBinary` and `writeBinary`. */
export type StoreOptions = Pick<SerializeOptions, "validate" | "onIssue" | "limits">;

/**
 * Writes instances or literals to a data stream, behind a header that names the format and the schema.
 * @throws XsdError if the value is not valid; then nothing has been written.
 * @see {@link toBinary}
 */
export function writeBinary<Value, Input>(
  descriptor: Descriptor<Value, Input>,
  value: NoInference<Value | Input>,
  output: DataOutput,
  options: StoreOptions = {},
): void {
  const roots = rootPlanOf(descriptor);
  // What reading would refuse must not be stored.
  checkOptions(options, VALIDATING_OPTIONS);
  new DocumentWriter({ roots, log: logFor(options), options: { ...options, pretty: false } }, value).finish();
  const writer = new TreeWriter(roots, xmlDialect(), options);
  const tree = writer.write(value);
  const { high, low } = fingerprintOf(roots);
  for (const word of [MAGIC, writer.version, high, low]) output.writeUint32(word);
  writeTree(tree, output);
}

/**
 * Reads one model that `writeBinary` wrote, validates it, and leaves the stream just behind it.
 * @throws XsdError for another format version, another schema, or data that is cut, corrupt or not valid.
 * @see {@link fromBinary}
 */
export function readBinary<Value>(
  descriptor: Descriptor<Value>,
  input: DataInput,
  options: RestoreOptions = {},
): Value {
  const roots = rootPlanOf(descriptor);
  checkHeader(roots, input);
  return new TreeReader(roots, xmlDialect(), options).read(readTree(input)) as Value;
}

/**
 * `writeBinary` to bytes in XDR.
 * @example
 * ```ts examples/model-operations/main.ts
 * const fromBytes = fromBinary(teamElement, toBinary(teamElement, team));
 * ```
 */
export function toBinary<Value, Input>(
  descriptor: Descriptor<Value, Input>,
  value: NoInference<Value | Input>,
  options: StoreOptions = {},
): Uint8Array {
  const output = new XdrOutput();
  writeBinary(descriptor, value, output, options);
  return output.toBytes();
}

/**
 * `readBinary` from bytes in XDR, which must hold just one model.
 * @see {@link toBinary}
 */
export function fromBinary<Value>(
  descriptor: Descriptor<Value>,
  bytes: Uint8Array | ArrayBuffer,
  options: RestoreOptions = {},
): Value {
  const input = new XdrInput(bytes);
  const value = readBinary(descriptor, input, options);
  if (input.remaining > 0) refuseData(`found ${input.remaining} bytes after the model, expected none`);
  return value;
}

function checkHeader(roots: RootPlan, input: DataInput): void {
  const magic = input.readUint32();
  if (magic !== MAGIC)
    refuseData(`this is no stored model: found ${hex(magic)}, expected ${hex(MAGIC)} ("XSDB")`);
  const version = input.readUint32();
  if (version < 1 || version > LATEST_VERSION)
    refuseData(
      `found version ${version} of the binary format, expected 1 to ${LATEST_VERSION}`,
      "unsupported-version",
    );
  const { high, low } = fingerprintOf(roots);
  const [found, expected] = [hex(input.readUint32()) + hex(input.readUint32()), hex(high) + hex(low)];
  if (found !== expected) {
    const fault = `found the fingerprint ${found}, expected ${expected}`;
    refuseData(`the data was stored with another schema or descriptor: ${fault}`, "schema-mismatch");
  }
}

function hex(word: number): string {
  return word.toString(16).padStart(8, "0");
}
