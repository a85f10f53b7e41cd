import { isWhitespace, XSD_NAMESPACE } from "@xsdbind/xml";
import { attributeOf, type XmlElement } from "./xml-tree.js";

const PARAGRAPH = /^(?:p|para|div|h[1-6]|ul|ol|dl|pre|table|blockquote)$/;
const LINE = /^(?:br|li|dt|dd|tr)$/;

/** The prose in the `annotation` children of an element, without markup or indentation. */
export function documentationOf(element: XmlElement): string | undefined {
  const entries = schemaChildren(element, "annotation").flatMap((annotation) =>
    schemaChildren(annotation, "documentation"),
  );
  if (entries.length === 0) return undefined;
  // Structured documentation, such as that of the UN/CEFACT core components, has one field of prose.
  const definitions = entries.flatMap(definitionsIn);
  const text = (definitions.length > 0 ? definitions : entries)
    .map(textOf)
    .join("\n\n")
    .replace(/[ \t]+/g, " ")
    .replace(/ ?\n ?/g, "\n")
    .replace(/\n{3,}/g, "\n\n")
    .trim();
  return text || undefined;
}

function schemaChildren(element: XmlElement, local: string): XmlElement[] {
  return element.children.filter(
    (child): child is XmlElement =>
      typeof child !== "string" && child.local === local && child.namespace === XSD_NAMESPACE,
  );
}

function definitionsIn(element: XmlElement): XmlElement[] {
  const label = element.local === "documentation" ? (attributeOf(element, "source") ?? "") : element.local;
  if (/^(?:definition|description)$/i.test(label)) return [element];
  if (!isRecord(element)) return [];
  const found = element.children.flatMap((child) => (typeof child === "string" ? [] : definitionsIn(child)));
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
