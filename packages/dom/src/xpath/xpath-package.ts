// What the xpath package exports beyond its declarations.
import xpathPackage from "xpath";
import type { XPathNode } from "./data-model.js";

export interface Value {
  stringValue(): string;
  numberValue(): number;
  booleanValue(): boolean;
  bool(): Value;
  number(): Value;
  /** Throws unless the value is one. */
  nodeset(): NodeSet;
}

export interface NodeSet extends Value {
  nodes: XPathNode[];
  size: number;
  members?: Set<XPathNode>;
}

export interface Context {
  readonly contextNode: XPathNode;
}

export interface NodeTest {
  readonly type: number;
  readonly prefix?: string | null;
  readonly localName?: string;
  matches(node: XPathNode): boolean;
}

export interface Step {
  readonly axis: number;
  readonly nodeTest: NodeTest;
  readonly predicates: readonly { readonly filter?: { readonly num?: number } }[];
}

export interface PathExpr {
  getRoot(context: Context, nodes: readonly [XPathNode]): XPathNode;
  applyStep(step: Step, context: Context, node: XPathNode): XPathNode[];
  applySteps(steps: readonly Step[], context: Context, nodes: XPathNode[]): XPathNode[];
}

interface Class {
  readonly prototype: object;
}

interface Internals {
  parse(expression: string): {
    evaluate(
      options: object,
    ): NodeSet | { readonly num?: number; readonly str?: string; readonly b?: boolean };
  };
  /** With the number of each kind of token. */
  readonly XPathParser: Class & Readonly<Record<Uppercase<string>, number>>;
  readonly XNodeSet: Class;
  readonly XNumber: Class;
  readonly XBoolean: Class;
  readonly Step: { readonly STEPNAMES: Readonly<Record<number, string>> };
  readonly NodeTest: Readonly<Record<"NAMETESTANY" | "NAMETESTQNAME" | "NODE", number>>;
  readonly PathExpr: PathExpr;
}

export const xpath: Internals = xpathPackage as unknown as Internals;
