// Works out how much of its element a test can see, so that no more of it is kept.
import { ANY, ROOT, View } from "../view.js";
import { clausesOf } from "./bindings.js";
import { resolveFunction } from "./calls.js";
import { type Scope, variableName } from "./scope.js";
import { type Step, stepsOf } from "./steps.js";
import { contentOf, isLiteral, partOf, type Syntax } from "./syntax-tree.js";

/** What is known beforehand about the elements in a sequence. */
interface Whereabouts {
  /** Their local names. */
  readonly names: readonly string[];
  /** How far below the root they can lie. */
  readonly depth: number;
}

interface Surroundings {
  readonly context: Whereabouts;
  readonly variables: ReadonlyMap<string, Whereabouts>;
}

const NOWHERE: Whereabouts = { names: [], depth: 0 };

/** For a test that compiles. One with any part that this does not know sees everything. */
export function viewOf(test: Syntax, scope: Scope): View {
  const analysis = new Analysis(scope);
  analysis.visit(test, { context: { names: [ROOT], depth: 0 }, variables: new Map() });
  return analysis.seesEverything ? View.ofEverything() : analysis.view;
}

function union(all: readonly Whereabouts[]): Whereabouts {
  const names = [...new Set(all.flatMap((each) => each.names))];
  return { names, depth: all.reduce((deepest, { depth }) => Math.max(deepest, depth), 0) };
}

class Analysis {
  readonly view = new View();
  seesEverything = false;
  private readonly scope: Scope;

  constructor(scope: Scope) {
    this.scope = scope;
  }

  visit(syntax: Syntax, around: Surroundings): Whereabouts {
    const { kind, parts } = syntax;
    const operands = (): Whereabouts[] => parts.map((part) => this.visit(partOf(part, 0), around));
    switch (kind) {
      case "contextItemExpr":
        return around.context;
      case "varRef":
        return around.variables.get(variableName(partOf(syntax, 0), this.scope)) ?? NOWHERE;
      case "sequenceExpr":
        return union(parts.map((part) => this.visit(part, around)));
      case "ifThenElseExpr":
        return union(operands().slice(1));
      case "unionOp":
      case "intersectOp":
      case "exceptOp":
        return union(operands());
      case "andOp":
      case "orOp":
      case "isOp":
      case "nodeBeforeOp":
      case "nodeAfterOp":
        operands();
        return NOWHERE;
      case "castExpr":
      case "castableExpr":
        return this.read(this.visit(contentOf(syntax, 0), around));
      case "instanceOfExpr":
      case "treatExpr":
        return this.visit(contentOf(syntax, 0), around);
      case "flworExpr":
      case "quantifiedExpr":
        return this.visitBindings(syntax, around);
      case "pathExpr":
        return stepsOf(syntax).reduce(
          (context, step) => this.visitStep(step, { ...around, context }),
          around.context,
        );
      case "functionCallExpr":
        return this.visitCall(syntax, around);
      default:
        if (kind.endsWith("Op") || kind === "rangeSequenceExpr") return this.read(union(operands()));
        return isLiteral(syntax) ? NOWHERE : this.giveUp();
    }
  }

  private visitBindings(syntax: Syntax, { context, variables: outer }: Surroundings): Whereabouts {
    const { clauses, body } = clausesOf(syntax);
    const variables = new Map(outer);
    for (const { name, source } of clauses)
      variables.set(variableName(name, this.scope), this.visit(source, { context, variables }));
    const result = this.visit(body, { context, variables });
    return syntax.kind === "flworExpr" ? result : NOWHERE;
  }

  private visitStep(step: Step, around: Surroundings): Whereabouts {
    if (step.kind === "root") return NOWHERE;
    const context =
      step.kind === "filter"
        ? this.visit(step.primary, around)
        : this.visitAxis(step.axis, step.test, around.context);
    for (const suffix of step.suffixes) this.visit(suffix, { ...around, context });
    return context;
  }

  private visitAxis(axis: string, test: Syntax, from: Whereabouts): Whereabouts {
    if (axis === "self") return from;
    const local = test.kind === "nameTest" ? test.text : test.kind === "Wildcard" ? ANY : undefined;
    if (local === undefined || !["attribute", "child", "descendant"].includes(axis)) return this.giveUp();
    if (axis === "attribute") {
      this.view.attributes.add(local);
      return NOWHERE;
    }
    const depth = axis === "child" ? from.depth + 1 : Infinity;
    this.view.elements.add(local);
    this.view.reach = Math.max(this.view.reach, depth);
    return { names: [local], depth };
  }

  private visitCall(syntax: Syntax, around: Surroundings): Whereabouts {
    const operands = partOf(syntax, "arguments").parts;
    const { access, takesContextItem } = resolveFunction(partOf(syntax, 0), operands.length, this.scope);
    const given = union([
      ...operands.map((operand) => this.visit(operand, around)),
      takesContextItem ? around.context : NOWHERE,
    ]);
    if (access === "tree") return this.giveUp();
    if (access === "nodes") return NOWHERE;
    this.read(given);
    return access === "selection" ? given : NOWHERE;
  }

  /** Their values are read, for which all their content counts. */
  private read({ names }: Whereabouts): Whereabouts {
    for (const name of names) this.view.wholeElements.add(name);
    return NOWHERE;
  }

  private giveUp(): Whereabouts {
    this.seesEverything = true;
    return NOWHERE;
  }
}
