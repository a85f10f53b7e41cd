// The DOM standard has no place for the `standalone` of the XML declaration.
import { type DomNode, NodeType } from "./dom-types.js";

const ofKeptDocuments = /* @__PURE__ */ new WeakMap<DomNode, boolean>();

export function keepStandalone(document: DomNode, standalone: boolean | undefined): void {
  if (standalone !== undefined) ofKeptDocuments.set(document, standalone);
}

/** What a document's declaration said. xmldom keeps the declaration as an instruction. */
export function standaloneOf(document: DomNode): boolean | undefined {
  const first = document.firstChild;
  const isDeclaration = first?.nodeType === NodeType.instruction && first.nodeName === "xml";
  const said = isDeclaration ? /standalone\s*=\s*["'](yes|no)/.exec(first.nodeValue ?? "")?.[1] : undefined;
  return said === undefined ? ofKeptDocuments.get(document) : said === "yes";
}
