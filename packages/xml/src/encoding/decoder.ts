import { XmlError } from "../error.js";
import { excerpt } from "../messages.js";
import { TextWindow } from "../text-window.js";
import { joinPieces } from "../join-pieces.js";
import { createDecode, type Decode, type Decoded, ENCODING_ADVICE, standardName } from "./encodings.js";

const GREATER_THAN = 0x3e;
const SIGNATURE_LENGTH = 4;
const DECLARED_ENCODING = /^<\?xml\s[^>]*?\sencoding\s*=\s*["']([^"'>]+)["']/;

/** Finds the encoding of a document (XML 1.0 appendix F) and decodes it, without its byte order mark. */
export class ByteDecoder {
  /** How many bytes wait for the encoding to be known. */
  buffered = 0;
  /** The encoding that a byte order mark has named. */
  mark: string | undefined = undefined;
  private readonly override: string | undefined;
  private head: Uint8Array[] = [];
  private decodeNext: Decode | undefined = undefined;

  constructor(override: string | undefined) {
    this.override = override;
  }

  decode(chunk: Uint8Array, isLast: boolean): Decoded {
    if (this.decodeNext) return this.decodeNext(chunk, isLast);
    this.buffered += chunk.length;
    // The first ">" ends the declaration, if there is one.
    if (!isLast && (this.buffered < SIGNATURE_LENGTH || !chunk.includes(GREATER_THAN))) {
      // A copy, since the caller may fill its buffer again.
      this.head.push(new Uint8Array(chunk));
      return { text: "" };
    }
    const bytes = this.head.length > 0 ? joinPieces([...this.head, chunk]) : chunk;
    this.head = [];
    this.buffered = 0;
    const [evident, markLength] = readSignature(bytes);
    if (markLength > 0) this.mark = evident;
    const body = markLength > 0 ? bytes.subarray(markLength) : bytes;
    this.decodeNext = this.chooseDecode(body, evident);
    return this.decodeNext(body, isLast);
  }

  private chooseDecode(bytes: Uint8Array, evident: string | undefined): Decode {
    const label = this.override ?? declaredEncoding(bytes) ?? evident ?? "UTF-8";
    const name = standardName(label);
    if (evident === "UTF-32") throw unsupported(evident);
    if (name === undefined) throw unsupported(label);
    const actual = evident?.toLowerCase();
    const agrees = name.startsWith("utf-16") ? actual?.startsWith("utf-16") : (actual ?? name) === name;
    if (!agrees && this.override === undefined) {
      const found = evident ?? "not in UTF-16";
      throw encodingError(`the document declares "${label}" but is ${found}; ${ENCODING_ADVICE}`);
    }
    return createDecode(actual ?? name, evident ?? label);
  }
}

/** The encoding that the first bytes prove, and the length of its byte order mark. */
function readSignature(bytes: Uint8Array): [encoding: string | undefined, markLength: number] {
  const first = bytes[0];
  const second = bytes[1];
  if (first === 0xef && second === 0xbb && bytes[2] === 0xbf) return ["UTF-8", 3];
  const isLittleEndianMark = first === 0xff && second === 0xfe;
  const endsInZeros = bytes[2] === 0 && bytes[3] === 0 && (isLittleEndianMark || second === 0);
  if (first === 0 ? second === 0 && bytes[3] : endsInZeros) return ["UTF-32", 0];
  if (isLittleEndianMark) return ["UTF-16LE", 2];
  if (first === 0xfe && second === 0xff) return ["UTF-16BE", 2];
  if (first && second === 0) return ["UTF-16LE", 0];
  if (first === 0 && second) return ["UTF-16BE", 0];
  return [undefined, 0];
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  let head = "";
  for (let index = 0; index < bytes.length && bytes[index] !== GREATER_THAN; index++) {
    // A declaration is ASCII, so leaving out the zeros reads UTF-16 as well.
    const byte = bytes[index];
    if (byte) head += String.fromCharCode(byte);
    if (head.length === 5 && head !== "<?xml") return undefined;
  }
  return DECLARED_ENCODING.exec(head)?.[1];
}

function unsupported(label: string): XmlError {
  return encodingError(`the encoding "${excerpt(label)}" is not supported; save the file as UTF-8`);
}

function encodingError(message: string): XmlError {
  return new XmlError("encoding", message, { line: 1, column: 1 });
}

/**
 * The text of a whole file, without its byte order mark. The encoding is the one that the first bytes
 * prove, else `encoding`, else that of the XML declaration, else UTF-8.
 */
export function decodeText(bytes: Uint8Array, encoding?: string): string {
  const { text, fault } = new ByteDecoder(encoding).decode(bytes, true);
  if (fault === undefined) return text;
  const window = new TextWindow();
  window.slide(0, text);
  throw new XmlError("encoding", fault, window.positionAt(text.length));
}
