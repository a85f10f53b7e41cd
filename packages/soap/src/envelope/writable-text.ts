const NOT_IN_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** For a text that explains a fault, which must get through whatever it quotes. */
export function writableText(text: string): string {
  return text.replace(NOT_IN_XML, "\ufffd");
}
