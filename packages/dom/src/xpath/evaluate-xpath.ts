// Runs the xpath package, with its wrong and its quadratic parts replaced for the length of one synchronous evaluation.
import type { DomNode } from "../dom-types.js";
import { stringValueOf, type XPathNode } from "./data-model.js";
import { inDocumentOrder } from "./document-order.js";
import { functionNamed } from "./functions.js";
import { createSteps } from "./steps.js";
import { tokenize } from "./tokenize.js";
import { type NodeSet, type Value, xpath } from "./xpath-package.js";

/** Nodes come in document order. The prefix "" in `namespaces` is for unprefixed element names. */
export function evaluateXPath(
  expression: string,
  node: DomNode,
  namespaces: ReadonlyMap<string, string>,
): XPathNode[] | number | string | boolean {
  const undo = [
    replace(xpath.XPathParser.prototype, { tokenize }),
    replace(xpath.PathExpr, createSteps(namespaces)),
    replace(xpath.XNodeSet.prototype, nodeSetMembers),
    replace(xpath.XNumber.prototype, numberMembers),
    replace(xpath.XBoolean.prototype, booleanMembers()),
  ];
  try {
    const result = xpath
      .parse(expression)
      .evaluate({ node, namespaces: (prefix: string) => namespaces.get(prefix), functions: functionNamed });
    return "nodes" in result
      ? inDocumentOrder(result.nodes)
      : (result.num ?? result.str ?? result.b ?? false);
  } finally {
    for (const restore of undo) restore();
  }
}

/** Returns what puts the originals back, so that other users of the package see no change. */
function replace(target: object, members: object): () => void {
  const originals = Object.fromEntries(Object.keys(members).map((key) => [key, Reflect.get(target, key)]));
  Object.assign(target, members);
  return () => Object.assign(target, originals);
}

const nodeSetMembers = {
  /** The package searches the whole set for each node that it adds. */
  add(this: NodeSet, node: XPathNode): void {
    const members = (this.members ??= new Set(this.nodes));
    if (members.has(node)) return;
    members.add(node);
    this.size = this.nodes.push(node);
  },
  first(this: NodeSet): XPathNode | null {
    return inDocumentOrder(this.nodes)[0] ?? null;
  },
  toArray(this: NodeSet): XPathNode[] {
    return inDocumentOrder(this.nodes);
  },
  stringForNode: stringValueOf,
};

const numberMembers = {
  /** Section 4.2: never with an exponent. */
  toString(this: Value): string {
    return String(this.numberValue()).replace(/(\d)\.?(\d*)e(.+)/, (_, first, rest, exponent) => {
      const [digits, power] = [`${first}${rest}`, Number(exponent)];
      return power < 0 ? `0.${"0".repeat(-power - 1)}${digits}` : digits.padEnd(power + 1, "0");
    });
  },
};

/** Section 3.4: a node-set that is compared with a boolean becomes one. */
function booleanMembers(): object {
  const names = ["lessthan", "lessthanorequal", "greaterthan", "greaterthanorequal"];
  return Object.fromEntries(
    names.map((name) => [
      name,
      function (this: Value, other: Value): Value {
        return Reflect.get(this.number(), name).call(this.number(), "nodes" in other ? other.bool() : other);
      },
    ]),
  );
}
