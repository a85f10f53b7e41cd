import type { RootPlan } from "../../core/plan/root-plan.js";
import { isXmlInput, textOrBytesOf, type XmlInput } from "../../core/read/xml-input.js";

/** Enough for a byte order mark, some blank lines and the start of a name, in any encoding. */
const SNIFFED_BYTES = 256;

/** Without the zero bytes of UTF-16: a byte order mark and "<", or a declaration, a comment, a DOCTYPE or a name. */
const MARKUP =
  /^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)\s*<|^\s*<(?:\?xml|!--|!DOCTYPE|(?:[\w:.-]|[\xc2-\xef][\x80-\xbf]+)+[\s/>])/;

/** Tells a document from a value. The value of a simple root may be a string or bytes too, unless it starts as XML. */
export function isDocument({ field }: RootPlan, input: unknown): input is XmlInput {
  if (!isXmlInput(input)) return false;
  if (field.isTagged || field.first?.form !== "value") return true;
  if (typeof input === "string") return /^\s*</.test(input);
  const start = (textOrBytesOf(input) as Uint8Array).subarray(0, SNIFFED_BYTES);
  return (
    !field.first.representation.holds(input) || MARKUP.test(String.fromCharCode(...start.filter(Boolean)))
  );
}
