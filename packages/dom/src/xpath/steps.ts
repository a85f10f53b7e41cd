// Location steps on XPath's data model. The package's own see the DOM as it is, and some take quadratic time.
import { NodeType } from "../dom-types.js";
import { createAxes } from "./axes.js";
import { expandedNameOf, rootOf, type XPathNode } from "./data-model.js";
import { type NodeTest, type PathExpr, xpath } from "./xpath-package.js";

/** The prefix "" in `namespaces` is for unprefixed element names. */
export function createSteps(namespaces: ReadonlyMap<string, string>): PathExpr {
  const { applySteps } = xpath.PathExpr;
  const axes = createAxes();
  return {
    getRoot: (_context, [node]) => rootOf(node),
    // The package keeps duplicates until a path ends, which squares the work of `a/../a`.
    applySteps: (steps, context, start) =>
      steps.reduce((nodes, step) => [...new Set(applySteps([step], context, nodes))], start),
    applyStep({ axis, nodeTest, predicates }, _context, start) {
      const name = xpath.Step.STEPNAMES[axis] ?? "";
      const principal = NodeType[name === "attribute" || name === "namespace" ? name : "element"];
      // A step such as `following-sibling::a[1]` needs only so many nodes.
      const needed = predicates[0]?.filter?.num ?? Infinity;
      const nodes: XPathNode[] = [];
      for (const node of axes[name]?.(start) ?? []) {
        if (passes(node, nodeTest, principal, namespaces) && nodes.push(node) >= needed) break;
      }
      return nodes;
    },
  };
}

/** Section 2.3: a name test passes only nodes of the principal type of its axis. */
function passes(
  node: XPathNode,
  test: NodeTest,
  principal: number,
  namespaces: ReadonlyMap<string, string>,
): boolean {
  if (test.type > xpath.NodeTest.NAMETESTQNAME)
    return test.type === xpath.NodeTest.NODE || test.matches(node);
  if (node.nodeType !== principal) return false;
  if (test.type === xpath.NodeTest.NAMETESTANY) return true;
  const { namespace, local } = expandedNameOf(node);
  const unprefixed = (principal === NodeType.element && namespaces.get("")) || "";
  const wanted = test.prefix ? namespaces.get(test.prefix) : unprefixed;
  return namespace === wanted && local === (test.localName ?? local);
}
