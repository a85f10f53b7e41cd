import { type IssueCode, refusal } from "../../core/issues/issue.js";

/** Where `writeBinary` puts a model. Each value must come back unchanged from the matching `DataInput`. */
export interface DataOutput {
  /** An integer from 0 to 2³² − 1. */
  writeUint32(value: number): void;
  writeDouble(value: number): void;
  writeString(value: string): void;
  writeBytes(value: Uint8Array): void;
}

/** Where `readBinary` finds a model. A method must throw if the input ends before its value does. */
export interface DataInput {
  readUint32(): number;
  readDouble(): number;
  readString(): string;
  readBytes(): Uint8Array;
}

export function refuseData(message: string, code: IssueCode = "corrupt-data"): never {
  throw refusal(code, message);
}
