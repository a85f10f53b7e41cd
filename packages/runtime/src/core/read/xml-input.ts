/** A whole document, as text or as bytes in the encoding that they declare. */
export type XmlInput = string | Uint8Array | ArrayBuffer;

export function isXmlInput(input: unknown): input is XmlInput {
  // Not instanceof, which fails for bytes from another realm, such as a test runner's.
  return typeof input === "string" || ArrayBuffer.isView(input) || isArrayBuffer(input);
}

export function textOrBytesOf(input: XmlInput): string | Uint8Array {
  return typeof input !== "string" && isArrayBuffer(input) ? new Uint8Array(input) : input;
}

function isArrayBuffer(input: unknown): input is ArrayBuffer {
  return Object.prototype.toString.call(input) === "[object ArrayBuffer]";
}
