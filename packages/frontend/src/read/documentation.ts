import { isWhitespace, XSD_NAMESPACE } from "@xsdbind/xml";
import { attributeOf, type XmlElement } from "./xml-tree.js";

const PARAGRAPH = /^(?:p|para|div|h[1-6]|ul|ol|dl|pre|table|blockquote)$/;
const LINE = /^(?:br|li|dt|dd|tr)$/;

/** The prose in the `annotation` children of an element, without markup or indentation. */
export function documentationOf(element: XmlElement): string | undefined {
  const entries: XmlElement[] = [];
  for (const annotation of element.children) {
    if (!isSchemaElement(annotation, "annotation")) continue;
    for (const entry of annotation.children) if (isSchemaElement(entry, "documentation")) entries.push(entry);
  }
  if (entries.length === 0) return undefined;
  // Structured documentation, such as that of the UN/CEFACT core components, has one field of prose.
  const definitions = entries.flatMap(definitionsIn);
  const text = (definitions.length > 0 ? definitions : entries)
    .map(textOf)
    .join("\n\n")
    .replace(/[ \t]{2,}|\t/g, " ")
    .replace(/ ?\n ?/g, "\n")
    .replace(/\n{3,}/g, "\n\n")
    .trim();
  return text || undefined;
}

function isSchemaElement(node: XmlElement | string, local: string): node is XmlElement {
  return typeof node !== "string" && node.local === local && node.namespace === XSD_NAMESPACE;
}

function definitionsIn(element: XmlElement): XmlElement[] {
  const label = element.local === "documentation" ? (attributeOf(element, "source") ?? "") : element.local;
  if (/^(?:definition|description)$/i.test(label)) return [element];
  if (!isRecord(element)) return [];
  const found: XmlElement[] = [];
  for (const child of element.children) {
    if (typeof child !== "string") for (const each of definitionsIn(child)) found.push(each);
  }
  const definitions = found.filter(({ local }) => local.toLowerCase() === "definition");
  return definitions.length > 0 ? definitions : found;
}

/** Whether the element holds only other elements, as opposed to running text. */
function isRecord(element: XmlElement): boolean {
  return element.children.every((child) => typeof child !== "string" || isWhitespace(child));
}

function textOf(element: XmlElement): string {
  // Markup that touches no running text is a list of fields, with one to a line.
  const hasFields = isRecord(element) && !PARAGRAPH.test(element.local) && !LINE.test(element.local);
  const texts = element.children.map((child) => {
    if (typeof child === "string") return hasFields ? "" : child;
    if (PARAGRAPH.test(child.local)) return `\n\n${textOf(child)}\n\n`;
    return hasFields || LINE.test(child.local) ? `\n${textOf(child).trim()}` : textOf(child);
  });
  return texts.join("");
}
