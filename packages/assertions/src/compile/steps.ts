// The steps of a path, as the compiler and the analysis of views both read them.
import { isComparison } from "./operators.js";
import { findPart, partOf, somePart, type Syntax } from "./syntax-tree.js";

export type Step =
  | { readonly kind: "root" }
  | {
      readonly kind: "axis";
      readonly axis: string;
      readonly test: Syntax;
      readonly suffixes: readonly Syntax[];
    }
  | { readonly kind: "filter"; readonly primary: Syntax; readonly suffixes: readonly Syntax[] };

/** Suffixes are predicates and lookups. `//a` becomes `descendant::a` unless a predicate may count positions. */
export function stepsOf(path: Syntax): Step[] {
  const steps: Step[] = [];
  for (const step of path.parts.map(readStep)) {
    const descends = step.kind === "axis" && step.axis === "child" && isDoubleSlash(steps.at(-1));
    if (descends && step.suffixes.every(ignoresPosition))
      steps[steps.length - 1] = { ...step, axis: "descendant" };
    else steps.push(step);
  }
  return steps;
}

function readStep(syntax: Syntax): Step {
  if (syntax.kind === "rootExpr") return { kind: "root" };
  const axis = findPart(syntax, "xpathAxis");
  const suffixes = syntax.parts
    .slice(axis ? 2 : 1)
    .flatMap((part) => (part.kind === "lookup" ? part : part.parts));
  if (axis) return { kind: "axis", axis: axis.text, test: partOf(syntax, 1), suffixes };
  const head = partOf(syntax, 0);
  return { kind: "filter", primary: head.kind === "filterExpr" ? partOf(head, 0) : head, suffixes };
}

function isDoubleSlash(step: Step | undefined): boolean {
  return (
    step?.kind === "axis" &&
    step.axis === "descendant-or-self" &&
    step.test.kind === "anyKindTest" &&
    step.suffixes.length === 0
  );
}

function ignoresPosition(predicate: Syntax): boolean {
  const asksForIt = ({ kind, text }: Syntax): boolean =>
    (kind === "functionName" || kind === "EQName") && /^(?:position|last|function-lookup)$/.test(text);
  return givesNoNumber(predicate) && !somePart(predicate, asksForIt);
}

function givesNoNumber(syntax: Syntax): boolean {
  const { kind, parts } = syntax;
  if (kind === "pathExpr") return parts.at(-1)?.parts[0]?.kind === "xpathAxis";
  if (kind === "functionCallExpr")
    return /^(?:not|exists|empty|contains|(?:starts|ends)-with|matches)$/.test(partOf(syntax, 0).text);
  return (
    isComparison(syntax) || /^(?:andOp|orOp|unionOp|quantifiedExpr|castableExpr|instanceOfExpr)$/.test(kind)
  );
}
