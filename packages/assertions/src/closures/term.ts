// A compiled part of an expression, and the conversions between its three forms.
import type { LightNode } from "../light-node.js";
import type { PrefixResolver } from "../schema-aware.js";
import type { View } from "../view.js";
import { type Atomic, atomicOf, isNumeric, untypedOf } from "./atomic.js";
import { decline } from "./decline.js";

/** Takes the context node, which an assertion facet lacks. */
export type Run<Result> = (context: LightNode | undefined) => Result;
export type Values = readonly Atomic[];

/** What is known beforehand about some nodes. */
export interface Whereabouts {
  /** The local names of those that are elements. */
  readonly names: readonly string[];
  /** How far below the root they can lie. */
  readonly depth: number;
}

export interface NodesTerm extends Whereabouts {
  readonly kind: "nodes";
  readonly run: Run<readonly LightNode[]>;
}

export type Term =
  | { readonly kind: "boolean"; readonly run: Run<boolean> }
  | { readonly kind: "values"; readonly run: Run<Values> }
  | NodesTerm;

/** What the parts of one expression share while it is compiled. */
export interface Compilation {
  readonly view: View;
  readonly resolve: PrefixResolver;
  readonly compile: (syntax: LightNode | null | undefined, scope: StaticScope) => Term;
  /**
   * Some nodes may come out of document order. A quantifier then goes on past its first find, since fontoxpath might
   * meet an error before it.
   */
  losesOrder: boolean;
  /** Some result depends on their order. */
  needsOrder: boolean;
}

export interface StaticScope {
  readonly compilation: Compilation;
  readonly context: Whereabouts;
  readonly variables: ReadonlyMap<string, Term>;
}

export const NONE: readonly never[] = [];
export const TRUE: Values = [{ kind: "boolean", value: true }];
export const FALSE: Values = [{ kind: "boolean", value: false }];

export function booleanTerm(run: Run<boolean>): Term {
  return { kind: "boolean", run };
}

export function valuesTerm(run: Run<Values>): Term {
  return { kind: "values", run };
}

/** The effective boolean value (XPath 2.0, 2.4.3). */
export function asTest(term: Term): Run<boolean> {
  if (term.kind === "boolean") return term.run;
  if (term.kind === "nodes") {
    const { run } = term;
    return (context) => run(context).length > 0;
  }
  const { run } = term;
  return (context) => isTrue(run(context));
}

export function isTrue(values: Values): boolean {
  const only = optional(values);
  if (!only) return false;
  return typeof only.value !== "number" || isNumeric(only) ? Boolean(only.value) : decline();
}

/** Atomizes (2.4.2). */
export function asValues(term: Term, { compilation }: StaticScope): Run<Values> {
  if (term.kind === "values") return term.run;
  if (term.kind === "boolean") {
    const { run } = term;
    return (context) => (run(context) ? TRUE : FALSE);
  }
  const run = asReadNodes(term, compilation);
  return (context) => {
    const nodes = run(context);
    if (nodes.length <= 1) return nodes[0] ? valuesOf(nodes[0]) : NONE;
    const values: Atomic[] = [];
    for (const node of nodes) for (const value of valuesOf(node)) values.push(value);
    return values;
  };
}

/** For nodes whose content is read. */
export function asReadNodes({ names, run }: NodesTerm, { view }: Compilation): NodesTerm["run"] {
  for (const name of names) view.wholeElements.add(name);
  return run;
}

export function valuesOf(node: LightNode): Values {
  return node.atoms ? (node.values ??= node.atoms.map(atomicOf)) : [untypedOf(node.stringValue())];
}

export function optional<Item>(items: readonly Item[]): Item | undefined {
  return items.length > 1 ? decline() : items[0];
}

/** Applies an operation on one value to a sequence of at most one. */
export function mapping(map: (atomic: Atomic) => Atomic): (values: Values) => Values {
  return (values) => {
    const only = optional(values);
    return only ? [map(only)] : NONE;
  };
}
