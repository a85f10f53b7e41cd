// Expressions as XQueryX, the tree form that fontoxpath both parses to and evaluates.
import fontoxpath, { type IDocumentWriter, type ISimpleNodesFactory } from "fontoxpath";
import { LightNode } from "./light-node.js";

function nameOf(namespace: string, name: string): { namespace: string; local: string } {
  return { namespace, local: name.slice(name.indexOf(":") + 1) };
}

/** Parsing calls no other method of a factory or a writer. */
const builder = {
  createElementNS: (namespace: string, name: string): LightNode => LightNode.element(nameOf(namespace, name)),
  createTextNode: (data: string): LightNode => LightNode.text(data),
  createComment: (data: string): LightNode => LightNode.comment(data),
  insertBefore: (parent: LightNode, child: LightNode): void => parent.append(child),
  setAttributeNS: (element: LightNode, namespace: string, name: string, value: string): void => {
    element.addAttribute(nameOf(namespace, name), value);
  },
};

function parseModule(source: string): LightNode {
  const options = { language: fontoxpath.Language.XPATH_3_1_LANGUAGE, annotateAst: false };
  const dom = builder as unknown as ISimpleNodesFactory & IDocumentWriter;
  return fontoxpath.parseScript<LightNode>(source, options, dom, dom);
}

export function childOf(node: LightNode | undefined, name: string): LightNode | undefined {
  return node?.childNodes.find(({ localName }) => localName === name);
}

export function textOf(node: LightNode | null | undefined): string {
  return node?.firstChild?.data ?? "";
}

/** The tree of an expression. In a template, `$_0`, `$_1` and so on each stand once for one of the `parts`. */
export function parse(source: string, ...parts: readonly LightNode[]): LightNode {
  const module = moduleOf(source, ...parts);
  return childOf(childOf(module, "mainModule"), "queryBody")?.firstChild ?? module;
}

/** Like `parse`, but gives the whole that can be evaluated. */
export function moduleOf(source: string, ...parts: readonly LightNode[]): LightNode {
  const fill = (node: LightNode): LightNode => {
    const hole = node.localName === "varRef" && /^_(\d+)$/.exec(textOf(childOf(node, "name")));
    const part = hole && parts[Number(hole[1])];
    if (!part) node.mapChildren(fill);
    return part || node;
  };
  return fill(parseModule(source));
}
