let encoder: InstanceType<typeof TextEncoder> | undefined;
let decoder: InstanceType<typeof TextDecoder> | undefined;

export function encodeUtf8(text: string): Uint8Array<ArrayBuffer> {
  return (encoder ??= new TextEncoder()).encode(text) as Uint8Array<ArrayBuffer>;
}

/** Returns how many bytes were written. */
export function encodeUtf8Into(text: string, bytes: Uint8Array): number {
  // Node gives a double, with which every offset that it is added to would become one.
  return (encoder ??= new TextEncoder()).encodeInto(text, bytes).written | 0;
}

/** The text of pieces that each hold whole characters. */
export function decodePieces(pieces: readonly Uint8Array[]): string {
  decoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
  let text = "";
  for (const piece of pieces) text += decoder.decode(piece);
  return text;
}
