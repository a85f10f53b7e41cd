import { decodeText } from "./decoder.js";

const UNASSIGNED = [0x81, 0x8d, 0x8f, 0x90, 0x9d];
const INVERTED_QUESTION_MARK = 0xbf;

/** The text of a file that has no way to declare its encoding. */
export interface PlainText {
  readonly text: string;
  /** If false, the file is in some legacy encoding, and only its ASCII characters are certain. */
  readonly isUnicode: boolean;
}

/** Reads UTF-8 or UTF-16, without the byte order mark, and anything else as windows-1252. */
export function decodePlainText(content: Uint8Array | string): PlainText {
  if (typeof content === "string") return { text: content.replace(/^\ufeff/, ""), isUnicode: true };
  try {
    return { text: decodeText(content), isUnicode: true };
  } catch {
    // The code page leaves these bytes unassigned, but others use them.
    const assigned = Uint8Array.from(content, (byte) =>
      UNASSIGNED.includes(byte) ? INVERTED_QUESTION_MARK : byte,
    );
    // A file that shows itself to be Unicode is broken, not legacy, and fails again.
    const isMarked = content.includes(0) || (content[0] === 0xef && content[1] === 0xbb);
    return { text: decodeText(isMarked ? content : assigned, "windows-1252"), isUnicode: false };
  }
}
