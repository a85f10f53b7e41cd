// A browser's DOMParser does not throw for malformed XML. It returns a document that holds <parsererror>.
import { XmlError } from "@xsdbind/xml";
import { childrenOf, type DomElement, type DomNode, firstElementIn, isElement } from "./dom-types.js";
import { stringValueOf } from "./xpath/data-model.js";

const XHTML_NAMESPACE = "http://www.w3.org/1999/xhtml";
const MOZILLA_NAMESPACE = "http://www.mozilla.org/newlayout/xml/parsererror.xml";

/** Refuses every element of such a document, since any of them may be cut short. */
export function refuseParserError(element: DomElement): void {
  let root = element;
  while (root.parentNode && isElement(root.parentNode)) root = root.parentNode;
  // Firefox makes it the root. The others put it first in the root, or in the body of a page that they make up.
  const body = isXhtml(root, "html") ? childrenOf(root).find((node) => isXhtml(node, "body")) : undefined;
  const report = [root, firstElementIn(root), body && firstElementIn(body)].find(isParserError);
  if (!report) return;
  const detail = childrenOf(report).find((node) => isXhtml(node, "div")) ?? report.firstChild ?? report;
  const [reason] = stringValueOf(detail).trim().split("\n");
  throw new XmlError("not-well-formed", `the parser of this DOM left a <parsererror> in it: ${reason}`);
}

function isParserError(element: DomElement | undefined): boolean {
  const namespace = element?.localName === "parsererror" && element.namespaceURI;
  return namespace === XHTML_NAMESPACE || namespace === MOZILLA_NAMESPACE;
}

function isXhtml(node: DomNode, local: string): boolean {
  return isElement(node) && node.localName === local && node.namespaceURI === XHTML_NAMESPACE;
}
