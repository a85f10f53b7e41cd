import type { DataOutput } from "./data-stream.js";

/** The 64-bit FNV-1a hash of values, as docs/reference/stored-formats.md defines it. It finds accidents, not forgeries. */
export class Digest implements DataOutput {
  high = 0xcbf29ce4;
  low = 0x84222325;
  private readonly scratch = new DataView(new ArrayBuffer(8));

  writeUint32(value: number): void {
    for (let shift = 24; shift >= 0; shift -= 8) this.add((value >>> shift) & 0xff);
  }

  writeDouble(value: number): void {
    this.scratch.setFloat64(0, value);
    for (let index = 0; index < 8; index++) this.add(this.scratch.getUint8(index));
  }

  writeString(value: string): void {
    this.writeUint32(value.length);
    for (let index = 0; index < value.length; index++) {
      const unit = value.charCodeAt(index);
      this.add(unit >>> 8);
      this.add(unit & 0xff);
    }
  }

  writeBytes(value: Uint8Array): void {
    this.writeUint32(value.length);
    for (const byte of value) this.add(byte);
  }

  /** Multiplies by the prime 2⁴⁰ + 0x1b3 in two halves. */
  private add(byte: number): void {
    const low = (this.low ^ byte) >>> 0;
    const product = low * 0x1b3;
    this.high = (Math.imul(this.high, 0x1b3) + (low << 8) + Math.floor(product / 2 ** 32)) >>> 0;
    this.low = product >>> 0;
  }
}
