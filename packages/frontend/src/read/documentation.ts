import { XSD_NAMESPACE } from "@xsdbind/xml";
import type { XmlElement } from "./xml-tree.js";

const PARAGRAPH = /^(?:p|para|div|h[1-6]|ul|ol|dl|pre|table|blockquote)$/;
const LINE = /^(?:br|li|dt|dd|tr)$/;
const DEFINITION = /^(?:definition|description)$/i;
const UNTIDY = /[\t\n]| {2}/;

/** A `documentation` element, or any element inside one. */
export interface Markup {
  readonly local: string;
  /** The `source` attribute of a `documentation`, else the local name. */
  readonly label: string;
  readonly children: (Markup | string)[];
  /** It holds running text, as opposed to only other elements. */
  hasText: boolean;
}

/** What is kept of a `documentation` element. */
export interface Prose {
  readonly text: string;
  /** Structured documentation, such as that of the UN/CEFACT core components, has one field of prose. */
  readonly isDefinition: boolean;
}

export function proseOf(documentation: Markup): Prose {
  const definitions: Markup[] = [];
  collectDefinitions(documentation, definitions);
  const isDefinition = definitions.length > 0;
  return { text: isDefinition ? definitions.map(textOf).join("\n\n") : textOf(documentation), isDefinition };
}

/** The prose in the `annotation` children of an element, without markup or indentation. */
export function documentationOf({ children }: XmlElement): string | undefined {
  const entries: Prose[] = [];
  for (const child of children) {
    if (child.local !== "annotation" || child.namespace !== XSD_NAMESPACE) continue;
    for (const { prose } of child.children) if (prose) entries.push(prose);
  }
  return joined(entries);
}

/** The prose of those elements that are a `documentation`, as a WSDL has them. */
export function documentationAmong(elements: readonly XmlElement[]): string | undefined {
  return joined(elements.flatMap(({ prose }) => prose ?? []));
}

function joined(entries: readonly Prose[]): string | undefined {
  if (entries.length === 0) return undefined;
  const definitions = entries.filter(({ isDefinition }) => isDefinition);
  const text = (definitions.length > 0 ? definitions : entries).map((entry) => entry.text).join("\n\n");
  return (UNTIDY.test(text) ? tidy(text) : text).trim() || undefined;
}

function tidy(text: string): string {
  return text
    .replace(/[ \t]{2,}|\t/g, " ")
    .replace(/ ?\n ?/g, "\n")
    .replace(/\n{3,}/g, "\n\n");
}

function collectDefinitions(element: Markup, found: Markup[]): void {
  if (DEFINITION.test(element.label)) found.push(element);
  else if (!element.hasText) {
    const start = found.length;
    for (const child of element.children) if (typeof child !== "string") collectDefinitions(child, found);
    if (found.length - start < 2) return;
    const all = found.splice(start);
    const definitions = all.filter(({ local }) => local.toLowerCase() === "definition");
    for (const each of definitions.length > 0 ? definitions : all) found.push(each);
  }
}

function textOf(element: Markup): string {
  // Markup that touches no running text is a list of fields, with one to a line.
  const hasFields = !element.hasText && !PARAGRAPH.test(element.local) && !LINE.test(element.local);
  const texts = element.children.map((child) => {
    if (typeof child === "string") return hasFields ? "" : child;
    if (PARAGRAPH.test(child.local)) return `\n\n${textOf(child)}\n\n`;
    return hasFields || LINE.test(child.local) ? `\n${textOf(child).trim()}` : textOf(child);
  });
  return texts.join("");
}
