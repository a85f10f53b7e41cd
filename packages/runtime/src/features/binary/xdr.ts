// RFC 4506: unsigned integer (4.2), double (4.7), variable-length opaque data (4.10) and string (4.11).
import { describeValue } from "@xsdbind/datatypes";
import { isXmlInput } from "../../core/read/xml-input.js";
import { type DataInput, type DataOutput, refuseData } from "./data-stream.js";

/** Collects values as XDR, with strings in UTF-8. */
export class XdrOutput implements DataOutput {
  private buffer = new Uint8Array(1024);
  private view = new DataView(this.buffer.buffer);
  private length = 0;
  private readonly encoder = new TextEncoder();

  writeUint32(value: number): void {
    const offset = this.reserve(4);
    this.view.setUint32(offset, value);
  }

  writeDouble(value: number): void {
    const offset = this.reserve(8);
    this.view.setFloat64(offset, value);
  }

  writeString(value: string): void {
    this.writeBytes(this.encoder.encode(value));
  }

  writeBytes(value: Uint8Array): void {
    this.writeUint32(value.length);
    const offset = this.reserve(padded(value.length));
    this.buffer.set(value, offset);
  }

  /** A copy of all that was written. */
  toBytes(): Uint8Array {
    return this.buffer.slice(0, this.length);
  }

  private reserve(size: number): number {
    const offset = this.length;
    this.length += size;
    if (this.length > this.buffer.length) {
      const larger = new Uint8Array(Math.max(this.length, 2 * this.buffer.length));
      larger.set(this.buffer);
      this.buffer = larger;
      this.view = new DataView(larger.buffer);
    }
    return offset;
  }
}

/** Reads values from XDR. Throws an `XsdError` where the bytes end early or are malformed. */
export class XdrInput implements DataInput {
  private readonly view: DataView;
  private offset = 0;
  private readonly decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

  constructor(bytes: Uint8Array | ArrayBuffer) {
    if (typeof bytes === "string" || !isXmlInput(bytes))
      refuseData(`found ${describeValue(bytes)}, expected bytes`, "wrong-type");
    this.view = ArrayBuffer.isView(bytes)
      ? new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
      : new DataView(bytes);
  }

  /** How many bytes have not been read. */
  get remaining(): number {
    return this.view.byteLength - this.offset;
  }

  readUint32(): number {
    return this.view.getUint32(this.take(4));
  }

  readDouble(): number {
    return this.view.getFloat64(this.take(8));
  }

  readString(): string {
    const { offset } = this;
    const bytes = this.opaque();
    try {
      return this.decoder.decode(bytes);
    } catch {
      return refuseData(`found a malformed string at byte ${offset}, expected UTF-8`);
    }
  }

  readBytes(): Uint8Array {
    return this.opaque().slice();
  }

  private opaque(): Uint8Array {
    const { view } = this;
    const length = this.readUint32();
    const start = this.take(padded(length));
    for (let at = start + length; at < this.offset; at++)
      if (view.getUint8(at) !== 0)
        refuseData(`found ${view.getUint8(at)} at byte ${at}, expected 0 as padding`);
    return new Uint8Array(view.buffer, view.byteOffset + start, length);
  }

  private take(size: number): number {
    const { offset, remaining } = this;
    if (size > remaining)
      refuseData(`the data is cut or corrupt: found ${remaining} bytes at byte ${offset}, expected ${size}`);
    this.offset += size;
    return offset;
  }
}

function padded(length: number): number {
  return Math.ceil(length / 4) * 4;
}
