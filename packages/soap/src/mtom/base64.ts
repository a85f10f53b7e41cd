import { literalContext, xsBase64Binary } from "@xsdbind/runtime";

/** Undefined if the text is not base64. White space is passed over. */
export function fromBase64(text: string): Uint8Array | undefined {
  const bytes = xsBase64Binary.parse(text, literalContext());
  return ArrayBuffer.isView(bytes) ? bytes : undefined;
}

export function toBase64(bytes: Uint8Array): string {
  return xsBase64Binary.format(bytes, { version: "1.0", prefixFor: () => "" }) as string;
}
