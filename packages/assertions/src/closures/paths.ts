// Paths down the child, descendant and attribute axes, by name.
import { internalize, XML_NAMESPACE } from "@xsdbind/xml";
import type { LightNode } from "../light-node.js";
import { childOf, textOf } from "../syntax-tree.js";
import { ANY } from "../view.js";
import { isNumeric } from "./atomic.js";
import { decline } from "./decline.js";
import {
  asTest,
  isTrue,
  type NodesTerm,
  NONE,
  type StaticScope,
  type Term,
  type Whereabouts,
} from "./term.js";

type Nodes = readonly LightNode[];
type Step = (from: LightNode) => Nodes;

export function compileContextItem({ context }: StaticScope): NodesTerm {
  return { kind: "nodes", ...context, run: (node) => [node ?? decline()] };
}

export function compilePath({ childNodes: steps }: LightNode, scope: StaticScope): NodesTerm {
  const { compilation } = scope;
  /** Undefined at the context node. */
  let path: NodesTerm | undefined;
  let isDeep = false;
  for (const step of steps) {
    const [first, test] = step.childNodes;
    if (first?.localName === "filterExpr") {
      if (step !== steps[0] || test) decline();
      if (first.firstChild?.localName !== "contextItemExpr")
        path = nodesOf(compilation.compile(first.firstChild, scope));
    } else if (
      textOf(first) === "descendant-or-self" &&
      test?.localName === "anyKindTest" &&
      !test.nextSibling
    ) {
      isDeep = true;
    } else {
      path = addStep(path, step, isDeep, scope);
      isDeep = false;
    }
  }
  return isDeep ? decline() : (path ?? compileContextItem(scope));
}

export function compileUnion(left: Term, right: Term, { compilation }: StaticScope): NodesTerm {
  const [a, b] = [nodesOf(left), nodesOf(right)];
  compilation.losesOrder = true;
  return {
    kind: "nodes",
    names: [...a.names, ...b.names],
    depth: Math.max(a.depth, b.depth),
    run: (context) => [...new Set([...a.run(context), ...b.run(context)])],
  };
}

function nodesOf(term: Term): NodesTerm {
  return term.kind === "nodes" ? term : decline();
}

/** `isDeep`: the step follows `//`. */
function addStep(
  path: NodesTerm | undefined,
  syntax: LightNode,
  isDeep: boolean,
  scope: StaticScope,
): NodesTerm {
  const { compilation } = scope;
  const { view } = compilation;
  const axis = textOf(childOf(syntax, "xpathAxis"));
  const isAttribute = axis === "attribute";
  const descends = isDeep || axis === "descendant";
  if (isAttribute ? isDeep : axis !== "child" && axis !== "descendant") decline();

  const { local, namespace } = nameOf(syntax.childNodes[1], isAttribute, scope);
  const from = (path ?? scope.context).depth;
  const depth = descends ? Infinity : isAttribute ? from : from + 1;
  const place = { names: isAttribute ? [] : [local], depth };
  (isAttribute ? view.attributes : view.elements).add(local);
  view.reach = Math.max(view.reach, depth);
  if (isAttribute ? local === ANY : from === Infinity) compilation.losesOrder = true;

  const isNamed = (node: LightNode): boolean =>
    local === ANY ? !node.isText : node.localName === local && node.namespaceURI === namespace;
  let step: Step = (node) => {
    let found: LightNode[] | undefined;
    for (const each of isAttribute ? node.attributes : descends ? node.descendants() : node.childNodes) {
      if (!isNamed(each)) continue;
      if (found) found.push(each);
      else found = [each];
    }
    return found ?? NONE;
  };
  for (const predicate of childOf(syntax, "predicates")?.childNodes ?? [])
    step = filtered(step, predicate, place, !descends && !isAttribute, scope);
  const run = path ? follow(path.run, step, descends) : (node?: LightNode) => step(node ?? decline());
  return { kind: "nodes", ...place, run };
}

function nameOf(
  test: LightNode | undefined,
  isAttribute: boolean,
  { compilation }: StaticScope,
): { local: string; namespace: string | null } {
  if (test?.localName === "Wildcard" && !test.firstChild) return { local: ANY, namespace: null };
  const prefix = (test?.localName === "nameTest" ? test.getAttribute("prefix") : null) ?? decline();
  const local = internalize(textOf(test));
  if (prefix === "") return { local, namespace: isAttribute ? null : compilation.resolve("") };
  // fontoxpath has a few prefixes of its own, which prevail.
  if (/^(?:xs|fn|map|array|math|local|fontoxpath)$/.test(prefix)) decline();
  return { local, namespace: prefix === "xml" ? XML_NAMESPACE : (compilation.resolve(prefix) ?? decline()) };
}

/** `countsSiblings`: a number means a position among what the step finds. */
function filtered(
  step: Step,
  syntax: LightNode,
  context: Whereabouts,
  countsSiblings: boolean,
  scope: StaticScope,
): Step {
  const term = scope.compilation.compile(syntax, { ...scope, context });
  if (term.kind !== "values") {
    const holds = asTest(term);
    return (node) => step(node).filter((each) => holds(each));
  }
  // Elsewhere a position could count elements that have no node.
  if (!countsSiblings && !/^(?:eq|ne|[lg][te])Op$/.test(syntax.localName)) decline();
  return (node) =>
    step(node).filter((each, index) => {
      const values = term.run(each);
      const [only] = values;
      return only && values.length === 1 && isNumeric(only) ? only.value === index + 1 : isTrue(values);
    });
}

function follow(start: NodesTerm["run"], step: Step, mayRepeat: boolean): NodesTerm["run"] {
  return (context) => {
    const nodes = start(context);
    if (nodes.length <= 1) return nodes[0] ? step(nodes[0]) : NONE;
    const found: LightNode[] = [];
    for (const node of nodes) for (const each of step(node)) found.push(each);
    return mayRepeat && found.length > 1 ? [...new Set(found)] : found;
  };
}
