import { type EventSource, readXml, type StartTag } from "@xsdbind/xml";

/** Reads a document for its elements alone. Throws an `XmlError` if it is malformed. */
export function readElements(
  content: Uint8Array | string,
  start: (tag: StartTag, source: EventSource | undefined) => void,
  end: () => void = ignore,
): void {
  let source: EventSource | undefined;
  readXml(content, {
    ignoresWhitespace: true,
    startDocument: (given) => void (source = given),
    startElement: (tag) => start(tag, source),
    endElement: end,
    doctype: ignore,
    text: ignore,
    comment: ignore,
    processingInstruction: ignore,
    endDocument: ignore,
  });
}

function ignore(): void {}
