import { type SpellingWriter, XmlError, type XmlWriter } from "@xsdbind/xml";
import { type DocumentRoundTrip, isVerbatimRoot, type RoundTrip } from "../model/round-trip.js";
import type { Emitter } from "./emitter.js";
import type { SerializeOptions } from "./serialize-options.js";

/** What stands before the root. The options come first, then what the document said, then the defaults. */
export function writeProlog(
  { options, indenter }: Emitter,
  writer: XmlWriter,
  output: SpellingWriter,
  { document = {}, layout }: RoundTrip,
  encoding: string,
): void {
  const isVerbatim = isVerbatimRoot(layout);
  const lineEnd = options.pretty === false ? "" : "\n";
  const marks = options.byteOrderMark ?? document.spelling?.byteOrderMark !== undefined;
  // The encoder of UTF-16 writes its own.
  if (marks && encoding === "UTF-8") writer.source("\ufeff");
  const declaration = declarationOf(document, options, encoding);
  writer.source(declaration);
  const [first] = (document.doctype === undefined ? layout?.before : document.prolog) ?? [];
  const hasOwnBreak = document.spelling?.declaration || (isVerbatim && typeof first === "string");
  if (declaration !== "" && !hasOwnBreak) output.whitespace(lineEnd);
  for (const { target, data } of options.instructions ?? []) {
    if (hasOwnBreak) output.whitespace(lineEnd);
    output.processingInstruction(target, data);
    if (!hasOwnBreak) output.whitespace(lineEnd);
  }
  const doctype = options.doctype ?? document.doctype;
  if (doctype === undefined) return;
  indenter?.outsideRoot(document.prolog, isVerbatim);
  const isNew = document.doctype === undefined;
  if (isNew && hasOwnBreak) output.whitespace(lineEnd);
  output.doctype(doctype);
  if (isNew ? !hasOwnBreak : !isVerbatim) output.whitespace(lineEnd);
}

const ENCODING = /(?<=encoding\s*=\s*["'])[^"']*/;

/** The encoding that a document's kept spelling asks for. */
export function speltEncodingOf({ spelling }: DocumentRoundTrip): string | undefined {
  return spelling?.byteOrderMark ?? (spelling && ENCODING.exec(spelling.declaration)?.[0]);
}

function declarationOf(document: DocumentRoundTrip, options: SerializeOptions, encoding: string): string {
  if (!/^[A-Za-z][\w.-]*$/.test(encoding))
    throw new XmlError("invalid-name", `${JSON.stringify(encoding)} is not the name of an encoding`);
  // Without its declaration, a document would be read as XML 1.0.
  if (options.declaration === false && !document.xmlVersion) return "";
  const standalone = options.standalone ?? document.standalone;
  const spelt = document.spelling?.declaration;
  if (spelt !== undefined && standalone === document.standalone) {
    const declared = ENCODING.exec(spelt)?.[0];
    if (declared !== undefined)
      return declared.toUpperCase().replace(/(?<=^UTF-16)[BL]E/, "") === encoding.toUpperCase()
        ? spelt
        : spelt.replace(ENCODING, encoding);
    // A reader finds these two encodings by itself.
    if (encoding.startsWith("UTF-") && (spelt !== "" || options.declaration !== true)) return spelt;
  }
  const more = standalone === undefined ? "" : ` standalone="${standalone ? "yes" : "no"}"`;
  return `<?xml version="${document.xmlVersion ?? "1.0"}" encoding="${encoding}"${more}?>`;
}
