// The static and the dynamic context of an expression (XPath 2.0, 2.1).
import { QName } from "@xsdbind/datatypes";
import { internalize, XML_NAMESPACE, XSD_NAMESPACE } from "@xsdbind/xml";
import { spend } from "../budget.js";
import { raise } from "../errors.js";
import type { Item, Sequence } from "../values/items.js";
import type { Syntax } from "./syntax-tree.js";

export const FUNCTION_NAMESPACE = "http://www.w3.org/2005/xpath-functions";

/** These need no declaration. */
export const USUAL_PREFIXES: readonly (readonly [string, string])[] = [
  ["xml", XML_NAMESPACE],
  ["xs", XSD_NAMESPACE],
  ["fn", FUNCTION_NAMESPACE],
  ["math", "http://www.w3.org/2005/xpath-functions/math"],
  ["map", "http://www.w3.org/2005/xpath-functions/map"],
  ["array", "http://www.w3.org/2005/xpath-functions/array"],
];

export interface Context {
  /** An assertion facet has none. */
  readonly item: Item | undefined;
  readonly position: number;
  readonly size: number;
  readonly variables: Binding | undefined;
}

/** The value of the innermost variable. */
export interface Binding {
  readonly value: Sequence;
  readonly outer: Binding | undefined;
}

export type Evaluate = (context: Context) => Sequence;

export interface Scope {
  /** The empty prefix has the default namespace of elements and types. */
  readonly namespaces: ReadonlyMap<string, string>;
  /** Expanded names, the innermost first. */
  readonly variables: readonly string[];
  readonly compile: (syntax: Syntax, scope: Scope) => Evaluate;
}

/** `unprefixed` is the namespace of a name without a prefix, if not that of elements and types. */
export function resolveName(
  { text, attributes }: Syntax,
  { namespaces }: Pick<Scope, "namespaces">,
  unprefixed?: string,
): QName {
  const { prefix = "", URI } = attributes;
  const namespace = URI ?? (prefix === "" ? unprefixed : undefined) ?? resolvePrefix(prefix, namespaces);
  return new QName(internalize(namespace), internalize(text), prefix);
}

export function resolvePrefix(prefix: string, namespaces: Scope["namespaces"]): string {
  return namespaces.get(prefix) ?? raise("XPST0081", `the prefix "${prefix}" is not declared`);
}

export function variableName(name: Syntax, scope: Pick<Scope, "namespaces">): string {
  return resolveName(name, scope, "").toString();
}

export function declare(name: Syntax, scope: Scope): Scope {
  return { ...scope, variables: [variableName(name, scope), ...scope.variables] };
}

export function bind({ item, position, size, variables }: Context, value: Sequence): Context {
  return { item, position, size, variables: { value, outer: variables } };
}

export function focusOn({ variables }: Context, item: Item, index: number, size: number): Context {
  return { item, position: index + 1, size, variables };
}

export function contextItem({ item }: Context): Item {
  return item ?? raise("XPDY0002", "there is no context item");
}

/** For an expression that runs many times: each run costs a step, and one for each of its operations. */
export function compileRepeated(syntax: Syntax, scope: Scope): Evaluate {
  const evaluate = scope.compile(syntax, scope);
  const steps = 1 + operationsIn(syntax);
  return (context) => {
    spend(steps);
    return evaluate(context);
  };
}

function operationsIn({ kind, parts }: Syntax): number {
  const own =
    /Op$|^(?:step|functionCall|ifThenElse|sequence|cast|castable|instanceOf|treat|arrow)Expr$|^letClauseItem$/.test(
      kind,
    );
  return parts.reduce((sum, part) => sum + operationsIn(part), Number(own));
}
