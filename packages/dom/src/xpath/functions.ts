// The functions of XPath 1.0 section 4 that the package gets wrong: it counts UTF-16 units as characters, and takes
// names from the DOM.
import { qualifiedName, XML_NAMESPACE } from "@xsdbind/xml";
import { attributesOf, nameOf } from "../dom-names.js";
import { isElement } from "../dom-types.js";
import { ancestryOf } from "./axes.js";
import { descendantsOf, expandedNameOf, rootOf, stringValueOf, type XPathNode } from "./data-model.js";
import { inDocumentOrder } from "./document-order.js";
import type { Context, NodeSet, Value } from "./xpath-package.js";

type Result = string | number | boolean | XPathNode[];
type Definition = readonly [least: number, most: number, (node: XPathNode, ...values: Value[]) => Result];

const FUNCTIONS: Readonly<Record<string, Definition>> = {
  "local-name": [0, 1, (node, nodes?: Value) => firstName(node, nodes).local],
  "namespace-uri": [0, 1, (node, nodes?: Value) => firstName(node, nodes).namespace],
  name: [0, 1, nameWithPrefix],
  id: [1, 1, elementsById],
  lang: [1, 1, hasLanguage],
  "string-length": [0, 1, (node, text?: Value) => [...(text?.stringValue() ?? stringValueOf(node))].length],
  substring: [2, 3, substring],
  translate: [3, 3, translate],
};

/** Undefined leaves the function to the package. */
export function functionNamed(
  name: string,
  namespace: string,
): ((context: Context, ...values: Value[]) => Result) | undefined {
  const definition = namespace === "" && Object.hasOwn(FUNCTIONS, name) ? FUNCTIONS[name] : undefined;
  if (!definition) return undefined;
  const [least, most, call] = definition;
  return ({ contextNode }, ...values) => {
    if (values.length >= least && values.length <= most) return call(contextNode, ...values);
    const expected = least === most ? least : `${least} or ${most}`;
    throw new Error(`found ${values.length} arguments of ${name}(), expected ${expected}`);
  };
}

function firstName(context: XPathNode, nodes: Value | undefined): ReturnType<typeof expandedNameOf> {
  const [node] = nodes ? inDocumentOrder(nodes.nodeset().nodes) : [context];
  return node ? expandedNameOf(node) : { namespace: "", prefix: "", local: "" };
}

function nameWithPrefix(context: XPathNode, nodes?: Value): string {
  const { prefix, local } = firstName(context, nodes);
  return qualifiedName(prefix, local);
}

/** A DOM does not say which attributes a DTD made IDs, so `id` and `xml:id` count. */
function elementsById(context: XPathNode, value: Value): XPathNode[] {
  const texts = (value as Partial<NodeSet>).nodes?.map(stringValueOf) ?? [value.stringValue()];
  const wanted = new Set(texts.join(" ").match(/[^ \t\r\n]+/g));
  const found: XPathNode[] = [];
  for (const node of descendantsOf(rootOf(context))) {
    if (wanted.size === 0) break;
    const ids = [attributeValue(node, "", "id"), attributeValue(node, XML_NAMESPACE, "id")];
    // Only the first element with an ID has it.
    const claimed = ids.filter((id) => id !== undefined && wanted.delete(id));
    if (claimed.length > 0) found.push(node);
  }
  return found;
}

function hasLanguage(context: XPathNode, wanted: Value): boolean {
  for (const node of ancestryOf(context)) {
    const language = attributeValue(node, XML_NAMESPACE, "lang");
    if (language !== undefined)
      return `${language}-`.toLowerCase().startsWith(`${wanted.stringValue()}-`.toLowerCase());
  }
  return false;
}

function attributeValue(node: XPathNode, namespace: string, local: string): string | undefined {
  return (isElement(node) ? attributesOf(node) : []).find((attribute) => {
    const name = nameOf(attribute);
    return name.local === local && name.namespace === namespace;
  })?.value;
}

function substring(_context: XPathNode, text: Value, from: Value, length?: Value): string {
  const start = Math.round(from.numberValue());
  const end = length ? start + Math.round(length.numberValue()) : Infinity;
  return [...text.stringValue()].filter((_, index) => index + 1 >= start && index + 1 < end).join("");
}

function translate(_context: XPathNode, text: Value, from: Value, to: Value): string {
  const [originals, replacements] = [[...from.stringValue()], [...to.stringValue()]];
  return Array.from(text.stringValue(), (character) => {
    const index = originals.indexOf(character);
    return index < 0 ? character : (replacements[index] ?? "");
  }).join("");
}
