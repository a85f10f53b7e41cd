// Variables, and the expressions that bind them: `for`, `some`, `every` and the `let` of XPath 3.0.
import { raise } from "../errors.js";
import { integerOf, truth } from "../values/items.js";
import { effectiveBoolean, flatMap } from "../values/sequences.js";
import { bind, compileRepeated, declare, type Evaluate, type Scope, variableName } from "./scope.js";
import { contentOf, findPart, partOf, type Syntax } from "./syntax-tree.js";

export interface Clause {
  readonly name: Syntax;
  /** The variable of `at`, which fontoxpath takes over from XQuery. */
  readonly position: Syntax | undefined;
  readonly source: Syntax;
  /** The variable takes the whole sequence, and not each item in turn. */
  readonly isLet: boolean;
}

/** The clauses of a `flworExpr` or a `quantifiedExpr`, and the expression that they lead to. */
export function clausesOf(syntax: Syntax): { clauses: Clause[]; body: Syntax } {
  const heads = syntax.parts.slice(0, -1);
  const items = syntax.kind === "flworExpr" ? heads.flatMap(({ parts }) => parts) : heads.slice(1);
  const clauses = items.map((item) => ({
    name: contentOf(item, "typedVariableBinding"),
    position: findPart(item, "positionalVariableBinding"),
    source: contentOf(item, item.parts.length - 1),
    isLet: item.kind === "letClauseItem",
  }));
  return { clauses, body: contentOf(syntax, heads.length) };
}

export function compileVariable(syntax: Syntax, scope: Scope): Evaluate {
  const name = variableName(partOf(syntax, "name"), scope);
  const distance = scope.variables.indexOf(name);
  if (distance < 0) raise("XPST0008", `the variable $${name} is not in scope`);
  return ({ variables }) => {
    let binding = variables!;
    for (let left = distance; left > 0; left--) binding = binding.outer!;
    return binding.value;
  };
}

export function compileBindings(syntax: Syntax, scope: Scope): Evaluate {
  return nest(syntax, scope, ({ isLet, position }, source, inner) =>
    isLet
      ? (context) => inner(bind(context, source(context)))
      : (context) =>
          flatMap(source(context), (item, index) =>
            inner(bind(position ? bind(context, [integerOf(index + 1)]) : context, [item])),
          ),
  );
}

export function compileQuantified(syntax: Syntax, scope: Scope): Evaluate {
  const decisive = partOf(syntax, "quantifier").text === "some";
  return nest(syntax, scope, (_, source, inner) => (context) => {
    for (const item of source(context))
      if (effectiveBoolean(inner(bind(context, [item]))) === decisive) return truth(decisive);
    return truth(!decisive);
  });
}

/** Each clause wraps those that follow it. */
function nest(
  syntax: Syntax,
  outermost: Scope,
  wrap: (clause: Clause, source: Evaluate, inner: Evaluate) => Evaluate,
): Evaluate {
  const { clauses, body } = clausesOf(syntax);
  const from = (index: number, scope: Scope): Evaluate => {
    const clause = clauses[index];
    if (!clause) return compileRepeated(body, scope);
    return wrap(
      clause,
      compileRepeated(clause.source, scope),
      from(index + 1, declare(clause.name, clause.position ? declare(clause.position, scope) : scope)),
    );
  };
  return from(0, outermost);
}
