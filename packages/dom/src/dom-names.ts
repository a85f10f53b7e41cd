// The names of DOM nodes, and the namespace declarations among their attributes.
import { type NamespaceDeclaration, splitQName, XML_NAMESPACE } from "@xsdbind/xml";
import { type DomAttribute, type DomElement, type DomNode, isElement } from "./dom-types.js";

export function nameOf(node: DomElement | (DomAttribute & { readonly ownerElement?: DomElement | null })): {
  namespace: string;
  prefix: string;
  local: string;
} {
  // Not `nodeName`, which an HTML document gives in upper case.
  const name = node.localName ?? node.nodeName;
  const [prefix, local] = splitQName(name);
  if (prefix === "") return { namespace: node.namespaceURI ?? "", prefix: node.prefix ?? "", local: name };
  // `setAttribute` and the HTML parser leave a prefix in the local name. It means what it would in the text.
  const owner = isElement(node) ? node : node.ownerElement;
  const namespace = prefix === "xml" ? XML_NAMESPACE : owner && declarationsAround(owner).get(prefix);
  return namespace
    ? { namespace, prefix, local }
    : { namespace: node.namespaceURI ?? "", prefix: "", local: name };
}

/** The declarations that are in scope in an element, by prefix. */
export function declarationsAround(element: DomElement): Map<string, string> {
  return new Map(ancestryOf(element).flatMap(declarationsOn));
}

/** Without the namespace declarations. */
export function attributesOf(element: DomElement): DomAttribute[] {
  return Array.from(element.attributes).filter((each) => declaredPrefixOf(each.name) === undefined);
}

function declaredPrefixOf(attributeName: string): string | undefined {
  if (attributeName === "xmlns") return "";
  const [prefix, local] = splitQName(attributeName);
  return prefix === "xmlns" ? local : undefined;
}

export function declarationsOn(element: DomElement): NamespaceDeclaration[] {
  return Array.from(element.attributes).flatMap(({ name, value }): NamespaceDeclaration[] => {
    const prefix = declaredPrefixOf(name);
    return prefix === undefined ? [] : [[prefix, value]];
  });
}

/** Outermost first. */
function ancestryOf(element: DomElement): DomElement[] {
  const ancestry: DomElement[] = [];
  for (let node: DomNode | null = element; node && isElement(node); node = node.parentNode)
    ancestry.push(node);
  return ancestry.toReversed();
}
