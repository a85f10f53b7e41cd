// Evaluates whole expressions, where the product asks only whether they are true.
import { DOMParser, type Element } from "@xmldom/xmldom";
import { NamespaceScope } from "@xsdbind/xml";
import { BudgetSpent, startBudget } from "../budget.js";
import { compile } from "../compile/compile.js";
import { USUAL_PREFIXES } from "../compile/scope.js";
import { parse } from "../compile/syntax-tree.js";
import { XPathError } from "../errors.js";
import { LightNode } from "../light-node.js";
import type { Item } from "../values/items.js";
import { stringOf } from "../values/sequences.js";

/** An untyped tree. */
export function treeOf(xml: string): LightNode {
  return copy(new DOMParser().parseFromString(xml, "text/xml").documentElement!, undefined);
}

function copy(element: Element, outer: NamespaceScope | undefined): LightNode {
  const nameOf = ({ namespaceURI, localName, prefix }) => ({
    namespace: namespaceURI ?? "",
    local: localName,
    prefix: prefix ?? "",
  });
  const attributes = [...element.attributes];
  const declarations = attributes.filter(({ prefix }) => prefix === "xmlns");
  const node = LightNode.element(
    nameOf(element),
    new NamespaceScope(
      declarations.map(({ localName, value }) => [localName!, value]),
      outer,
    ),
  );
  for (const each of attributes)
    if (!declarations.includes(each)) node.addAttribute(nameOf(each), each.value);
  for (const child of element.childNodes) {
    if (child.nodeType === child.ELEMENT_NODE) node.append(copy(child as Element, node.scope));
    else node.appendText(child.nodeValue ?? "");
  }
  return node;
}

/** The items, each as `show` gives it; or the code of an error; or "limit". The prefix `p` stands for "urn:p". */
export function outcomeOf(
  source: string,
  {
    item,
    steps = 1_000_000,
    show = stringOf,
  }: { item?: Item; steps?: number; show?: (item: Item) => string } = {},
): string {
  const namespaces = new Map([...USUAL_PREFIXES, ["", ""], ["p", "urn:p"]]);
  try {
    startBudget(steps);
    const evaluate = compile(parse(source), { namespaces, variables: [], compile });
    return evaluate({ item, position: 1, size: 1, variables: undefined }).map(show).join("|");
  } catch (error) {
    if (error instanceof XPathError) return error.code;
    if (error instanceof BudgetSpent) return "limit";
    throw error;
  }
}
