// Runs the xpath package, with its quadratic parts replaced for the length of one synchronous evaluation.
import { XMLNS_NAMESPACE } from "@xsdbind/xml";
import xpathPackage from "xpath";
import { inDocumentOrder, type XPathNode } from "./document-order.js";
import { type DomAttribute, type DomNode, isElement } from "./dom-types.js";

interface NodeSet {
  nodes: XPathNode[];
  size: number;
  members?: Set<XPathNode>;
}

interface Step {
  readonly axis: number;
  readonly nodeTest: { matches(node: DomNode, context: object): boolean };
  readonly predicates: readonly {
    readonly filter?: { readonly num?: number };
    readonly locationPath?: object;
  }[];
}

/** What the package exports beyond its declarations. */
interface Internals {
  parse(expression: string): {
    evaluate(
      options: object,
    ): NodeSet | { readonly num?: number; readonly str?: string; readonly b?: boolean };
  };
  readonly XNodeSet: { readonly prototype: object };
  readonly Step: Readonly<Record<"ATTRIBUTE" | "FOLLOWINGSIBLING" | "PRECEDINGSIBLING", number>>;
  readonly NodeTest: { nameSpaceMatches(prefix: string | null, context: object, node: DomNode): boolean };
  readonly PathExpr: {
    applyStep(step: Step, context: object, node: XPathNode): XPathNode[];
    applySteps(steps: readonly Step[], context: object, nodes: XPathNode[]): XPathNode[];
  };
}

const xpath = xpathPackage as unknown as Internals;

/** Nodes come in document order. The prefix "" in `namespaces` is for unprefixed element names. */
export function evaluateXPath(
  expression: string,
  node: DomNode,
  namespaces: ReadonlyMap<string, string>,
): XPathNode[] | number | string | boolean {
  const parsed = xpath.parse(expression);
  const undo = [
    replace(xpath.XNodeSet.prototype, hashedNodeSet),
    replace(xpath.PathExpr, linearSteps()),
    replace(xpath.NodeTest, defaultNamespaceTest(namespaces.get(""))),
  ];
  try {
    const result = parsed.evaluate({ node, namespaces: (prefix: string) => namespaces.get(prefix) });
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

/** The package searches the whole set for each node that it adds. */
const hashedNodeSet = {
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
};

function linearSteps(): Internals["PathExpr"] {
  const { applyStep, applySteps } = xpath.PathExpr;
  return {
    // The package keeps duplicates until a path ends, which squares the work of `a/../a`.
    applySteps: (steps, context, start) =>
      steps.reduce((nodes, step) => [...new Set(applySteps([step], context, nodes))], start),
    applyStep(step, context, node) {
      const nodes = nearestSiblings(step, context, node) ?? applyStep(step, context, node);
      // XPath 1.0 section 5.3: namespace declarations are not attributes.
      return step.axis === xpath.Step.ATTRIBUTE
        ? nodes.filter((each) => (each as DomAttribute).namespaceURI !== XMLNS_NAMESPACE)
        : nodes;
    },
  };
}

/** For a step such as `following-sibling::a[1]`, only as many siblings as the number needs. */
function nearestSiblings(step: Step, context: object, start: XPathNode): XPathNode[] | undefined {
  const isForward = step.axis === xpath.Step.FOLLOWINGSIBLING;
  const count = step.predicates[0]?.filter?.num;
  if (count === undefined || (!isForward && step.axis !== xpath.Step.PRECEDINGSIBLING)) return undefined;
  const direction = isForward ? "nextSibling" : "previousSibling";
  const nodes: XPathNode[] = [];
  let node: XPathNode | null | undefined = start[direction];
  for (; node && nodes.length < count; node = node[direction]) {
    if (step.nodeTest.matches(node, context)) nodes.push(node);
  }
  return nodes;
}

function defaultNamespaceTest(namespace: string | undefined): Internals["NodeTest"] {
  const { nameSpaceMatches } = xpath.NodeTest;
  return {
    nameSpaceMatches: (prefix, context, node) =>
      namespace && !prefix && isElement(node)
        ? node.namespaceURI === namespace
        : nameSpaceMatches(prefix, context, node),
  };
}
