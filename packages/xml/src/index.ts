export { isOfBrand } from "./brand.js";
export { ChurnMap } from "./churn-map.js";
export { decodeText } from "./encoding/decoder.js";
export { createEncoder, type Encoder } from "./encoding/encoder.js";
export { XmlError, type XmlErrorCode } from "./error.js";
export * from "./events.js";
export { DEFAULT_XML_LIMITS, limitMessage, resolveLimits, type XmlLimits } from "./limits.js";
export { wrongRootHint } from "./messages.js";
export {
  declarationName,
  isName,
  isNCName,
  isNmtoken,
  isSpace,
  isWhitespace,
  NAME_RANGES,
  NAME_START_RANGES,
  qualifiedName,
  splitQName,
} from "./names.js";
export * from "./namespaces.js";
export { decodePlainText, type PlainText } from "./encoding/plain-text.js";
export { createXmlReader, DECLARATION, readXml, type XmlReader, type XmlReadOptions } from "./reader.js";
export { withMirror } from "./scanner/mirror.js";
export { codeAt, detach, internalize, lengthOf, LONGEST_REMEMBERED } from "./strings.js";
export { AttributeMarkup, ElementMarkup } from "./writer/markup.js";
export { joinPieces } from "./join-pieces.js";
export { decodePieces } from "./writer/utf-8.js";
export { XmlWriter, type XmlWriterOptions } from "./writer/writer.js";

export { dtdOf, Meanings, spaceInEndTag, splitTag } from "./spelling/meaning.js";
export type { DocumentSpelling, SourceText, Spelling } from "./spelling/spelling.js";
export { SpellingWriter } from "./spelling/spelling-writer.js";
