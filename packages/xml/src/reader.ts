import { createReference } from "#reference";
import { respellLineEnds } from "./characters.js";
import { DocumentState, type Tokenizer } from "./document-state.js";
import { ByteDecoder } from "./encoding/decoder.js";
import type { Decoded } from "./encoding/encodings.js";
import { XmlError } from "./error.js";
import type { XmlHandler } from "./events.js";
import { resolveLimits, type XmlLimits } from "./limits.js";
import { Scanner } from "./scanner/scanner.js";
import { detach } from "./strings.js";

/** How a document is read. */
export interface XmlReadOptions {
  /** Overrides some of `DEFAULT_XML_LIMITS`. */
  limits?: Partial<XmlLimits> | undefined;
  /** "scanner" by default; "saxes" is the reference. */
  tokenizer?: "scanner" | "saxes" | undefined;
  /** The encoding of bytes, whatever their declaration says. A byte order mark still comes first. */
  encoding?: string | undefined;
}

/** Reads one document in chunks. After an exception, every further call throws it again. */
export interface XmlReader {
  /** Chunks are all strings or all bytes, and may be split anywhere. No buffer is kept. */
  write(chunk: string | Uint8Array): void;
  /** Refuses a document that is not complete. */
  end(): void;
}

/** Reads a whole document, and calls the handler for each event in it. */
export function readXml(input: string | Uint8Array, handler: XmlHandler, options?: XmlReadOptions): void {
  new Reader(handler, options).read(input, true);
}

/** Makes a reader that calls the handler as the chunks of a document arrive. */
export function createXmlReader(handler: XmlHandler, options?: XmlReadOptions): XmlReader {
  return new Reader(handler, options);
}

/** Text from this many bytes fits V8's young generation, which is far cheaper than one huge string. */
const BLOCK_LENGTH = 32_768;

const DECLARATION_START = /^<\?xml[ \t\r\n?]/;
export const DECLARATION =
  /^<\?xml[ \t\r\n]+version[ \t\r\n]*=[ \t\r\n]*(["'])(1\.[0-9]+)\1(?:[ \t\r\n]+encoding[ \t\r\n]*=[ \t\r\n]*(["'])[A-Za-z][\w.-]*\3)?(?:[ \t\r\n]+standalone[ \t\r\n]*=[ \t\r\n]*(["'])(yes|no)\4)?[ \t\r\n]*\?>/;

class Reader implements XmlReader {
  private readonly state: DocumentState;
  private readonly options: XmlReadOptions | undefined;
  private decoder: ByteDecoder | undefined = undefined;
  private mark: string | undefined = undefined;
  private hasStrings = false;
  /** Undefined until the XML declaration has been read. */
  private tokenizer: Tokenizer | undefined = undefined;
  /** The start of the document, or a last character that may be half of a CRLF or a surrogate pair. */
  private held = "";
  private isEnded = false;
  private failure: { readonly thrown: unknown } | undefined = undefined;

  constructor(handler: XmlHandler, options: XmlReadOptions | undefined) {
    this.state = new DocumentState(handler, resolveLimits(options?.limits));
    this.options = options;
  }

  write(chunk: string | Uint8Array): void {
    this.guardedRead(chunk, false);
  }

  end(): void {
    this.guardedRead(this.decoder ? new Uint8Array(0) : "", true);
  }

  read(chunk: string | Uint8Array, isLast: boolean): void {
    if (typeof chunk === "string") this.readString(chunk, isLast);
    else this.readBytes(chunk, isLast);
    const buffered = (this.tokenizer?.buffered ?? this.held.length) + (this.decoder?.buffered ?? 0);
    if (buffered <= this.state.limits.bufferedText) return;
    this.tokenizer?.flush();
    const unfinished = this.tokenizer?.buffered ?? buffered;
    if (unfinished > this.state.limits.bufferedText) {
      throw this.state.limitError("bufferedText", Math.max(0, this.state.window.text.length - unfinished));
    }
  }

  private guardedRead(chunk: string | Uint8Array, isLast: boolean): void {
    if (this.failure) throw this.failure.thrown;
    if (this.isEnded) throw new XmlError("not-well-formed", "the document has already ended");
    this.isEnded = isLast;
    try {
      this.read(chunk, isLast);
    } catch (thrown) {
      this.failure = { thrown };
      throw thrown;
    }
  }

  private readString(chunk: string, isLast: boolean): void {
    if (this.decoder) throw mixedChunks();
    const hasMark = !this.hasStrings && chunk.startsWith("\ufeff");
    if (hasMark) this.mark = "UTF-8";
    this.hasStrings ||= chunk !== "";
    this.readText(hasMark ? chunk.slice(1) : chunk, isLast);
  }

  private readBytes(chunk: Uint8Array, isLast: boolean): void {
    if (this.hasStrings) throw mixedChunks();
    const decoder = (this.decoder ??= new ByteDecoder(this.options?.encoding));
    let rest = chunk;
    for (; rest.length > BLOCK_LENGTH; rest = rest.subarray(BLOCK_LENGTH)) {
      this.readDecoded(decoder.decode(rest.subarray(0, BLOCK_LENGTH), false), false);
    }
    this.readDecoded(decoder.decode(rest, isLast), isLast);
  }

  private readDecoded({ text, fault }: Decoded, isLast: boolean): void {
    this.readText(text, isLast && fault === undefined);
    if (fault === undefined) return;
    // An earlier fault comes first, wherever the chunks were split.
    this.tokenizer?.flush();
    const { state } = this;
    state.slide(0, state.window.text + this.held);
    throw state.error(fault, state.window.text.length, "encoding");
  }

  private readText(chunk: string, isLast: boolean): void {
    let text = this.held + chunk;
    // The first ">" ends the declaration, if there is one.
    if (!this.tokenizer && !isLast && !chunk.includes(">")) {
      this.held = text;
      return;
    }
    const last = isLast || text === "" ? 0 : text.charCodeAt(text.length - 1);
    this.held = last === 0x0d || (last >= 0xd800 && last <= 0xdbff) ? String.fromCharCode(last) : "";
    if (this.held !== "") text = text.slice(0, -1);
    if (!this.tokenizer) this.start(text, isLast);
    else this.tokenizer.write(this.state.xmlVersion === "1.1" ? respellLineEnds(text) : text, isLast);
  }

  private start(text: string, isLast: boolean): void {
    const { state } = this;
    state.slide(0, text);
    const declaration = DECLARATION.exec(text);
    if (!declaration && DECLARATION_START.test(text)) {
      if (!text.includes(">")) state.endDocument(0);
      const example = '<?xml version="1.0" encoding="UTF-8"?>';
      throw state.error(`the XML declaration is malformed; expected one like ${example}`, 0);
    }
    // Any other 1.x is read as 1.0 (section 2.8).
    if (declaration?.[2] === "1.1") {
      state.xmlVersion = "1.1";
      state.slide(0, respellLineEnds(text));
    }
    state.standalone = declaration?.[5] === undefined ? undefined : declaration[5] === "yes";
    const byteOrderMark = this.decoder?.mark ?? this.mark;
    state.head = { declaration: detach(declaration?.[0] ?? ""), ...(byteOrderMark && { byteOrderMark }) };
    state.handler.startDocument(state);
    const offset = declaration?.[0].length ?? 0;
    this.tokenizer =
      this.options?.tokenizer === "saxes" ? createReference(state, offset) : new Scanner(state, offset);
    this.tokenizer.start(isLast);
  }
}

function mixedChunks(): XmlError {
  return new XmlError("encoding", "the chunks of a document must be all strings or all bytes");
}
