// Functions on nodes (F&O 2, 14 and 15.5), and those that XPath 3.0 adds.
import { QName } from "@xsdbind/datatypes";
import { XML_NAMESPACE } from "@xsdbind/xml";
import { spend } from "../budget.js";
import { raise } from "../errors.js";
import type { LightNode } from "../light-node.js";
import { EMPTY, nameOf, type Sequence, textOf, truth } from "../values/items.js";
import { asNode, inDocumentOrder } from "../values/sequences.js";
import { atomics, given, items, node, optionalNode, text } from "./parameters.js";
import { define, type Implementation, type Library, type Traits } from "./signature.js";

const OF_NODE: Traits = { access: "nodes", implicit: "item" };
const OF_TREE: Traits = { access: "tree", implicit: "item" };

export function nodeFunctions(): Library {
  const naming = (read: (each: LightNode) => string, kind?: "anyURI"): Implementation =>
    define([optionalNode], (each) => [textOf(each ? read(each) : "", kind)], OF_NODE);
  const byId = define(
    [atomics, node],
    () => raise("FODC0001", "a test sees no document, and so no IDs"),
    OF_TREE,
  );
  return {
    data: define([atomics], (values) => values, { implicit: "item" }),
    name: naming(({ nodeName }) => nodeName),
    "local-name": naming(({ local }) => local),
    "namespace-uri": naming(({ namespace }) => namespace, "anyURI"),
    "node-name": define(
      [optionalNode],
      (each) => (each?.local ? [nameOf(new QName(each.namespace, each.local, each.prefix))] : EMPTY),
      OF_NODE,
    ),
    nilled: define(
      [optionalNode],
      (each) => (each?.nodeKind === "element" ? truth(each.isNil) : EMPTY),
      OF_NODE,
    ),
    root: define([optionalNode], (each) => given(each, (start) => lineOf(start).at(-1)), OF_TREE),
    lang: define([text, node], (wanted, start) => truth(hasLanguage(start, wanted)), OF_TREE),
    id: byId,
    idref: byId,
    "element-with-id": byId,
    "generate-id": naming(({ order }) => `n${order}`),
    "has-children": define([optionalNode], (each) => truth(each?.firstChild !== undefined), {
      implicit: "item",
    }),
    path: define(
      [optionalNode],
      (each) => given(each, (start) => textOf(lineOf(start).map(stepTo).toReversed().join("/"))),
      OF_TREE,
    ),
    serialize: define([items], () => raise("FOER0000", "serialize is not supported")),
    innermost: define([items], innermost, { access: "tree" }),
    outermost: define([items], outermost, { access: "tree" }),
  };
}

/** A node and its ancestors, upwards. */
function lineOf(start: LightNode | undefined): LightNode[] {
  const line: LightNode[] = [];
  for (let each = start; each; each = each.parentNode) line.push(each);
  spend(2 * line.length);
  return line;
}

function hasLanguage(start: LightNode, wanted: string): boolean {
  for (const each of lineOf(start)) {
    spend(each.attributes.length);
    const language = each.findAttribute({ namespace: XML_NAMESPACE, local: "lang" });
    if (language)
      return `${language.data.slice(0, wanted.length + 1)}-`
        .toLowerCase()
        .startsWith(`${wanted.toLowerCase()}-`);
  }
  return false;
}

function stepTo({ nodeKind, namespace, local, parentNode, previousSibling }: LightNode): string {
  if (!parentNode) return "Q{http://www.w3.org/2005/xpath-functions}root()";
  spend(8 + namespace.length + local.length);
  if (nodeKind === "attribute") return namespace ? `@Q{${namespace}}${local}` : `@${local}`;
  let position = 1;
  for (let each = previousSibling; each; each = each.previousSibling) {
    spend(1);
    if (each.local === local && each.namespace === namespace) position++;
  }
  return `${nodeKind === "text" ? "text()" : `Q{${namespace}}${local}`}[${position}]`;
}

function innermost(all: Sequence): Sequence {
  const nodes = inDocumentOrder(all.map((item) => asNode(item)));
  const ancestors = new Set(nodes.flatMap(({ parentNode }) => lineOf(parentNode)));
  return nodes.filter((each) => !ancestors.has(each));
}

function outermost(all: Sequence): Sequence {
  const nodes = new Set(inDocumentOrder(all.map((item) => asNode(item))));
  return [...nodes].filter(({ parentNode }) => !lineOf(parentNode).some((ancestor) => nodes.has(ancestor)));
}
