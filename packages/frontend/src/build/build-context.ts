import type { XsdVersion } from "@xsdbind/datatypes";
import type { SchemaNode } from "../check/schema-node.js";
import type { Composition } from "../compose/compose.js";
import type { Reporter } from "../diagnostics/reporter.js";
import { Components } from "../graph/components.js";
import type { AttributeUse, ElementDeclaration, IdentityConstraint, TypeDefinition } from "../graph/graph.js";
import { howToRaise, type SchemaLimits } from "../limits.js";
import type { FrontendOptions } from "../options.js";
import { type Builtins, createBuiltins } from "./builtin-types.js";

/** How a set is built. */
export interface BuildOptions extends Pick<FrontendOptions, "compileAssertion"> {
  readonly version: XsdVersion;
  readonly limits: SchemaLimits;
}

export type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

interface Entry {
  readonly node: SchemaNode;
  isBuilding: boolean;
  /** The longest chain of components that this one rests on. */
  height: number;
  component: unknown;
}

/**
 * The state of one build. A builder gives undefined for what it cannot make, after an error has been
 * reported, so that one fault causes one message.
 */
export class BuildContext {
  readonly composition: Composition;
  readonly version: XsdVersion;
  readonly limits: SchemaLimits;
  readonly compileAssertion: BuildOptions["compileAssertion"];
  readonly report: Reporter;
  readonly builtins: Builtins;
  /** Types hold declarations, which name types, so the builders recurse through here and import one way. */
  readonly buildType: (node: SchemaNode) => TypeDefinition | undefined;
  readonly components = new Components();
  /** Declarations get their types last, since content models may lead back to them. */
  readonly elements = new Map<SchemaNode, Mutable<ElementDeclaration>>();
  readonly identityConstraints = new Map<SchemaNode, Mutable<IdentityConstraint>>();
  readonly attributeUses = new Map<SchemaNode, AttributeUse>();
  /** From a redefinition's reference to itself, to the node that it replaced. */
  readonly originals = new Map<SchemaNode, SchemaNode>();
  readonly redefinedNodes = new Set<SchemaNode>();
  private readonly entries = new Map<SchemaNode, Entry>();
  private readonly stack: Entry[] = [];

  constructor(
    composition: Composition,
    { version, limits, compileAssertion }: BuildOptions,
    report: Reporter,
    buildType: (node: SchemaNode, context: BuildContext) => TypeDefinition | undefined,
  ) {
    this.buildType = (node) => buildType(node, this);
    this.limits = limits;
    this.compileAssertion = compileAssertion;
    this.composition = composition;
    this.version = version;
    this.report = report;
    this.builtins = createBuiltins(version);
    for (const { original, selfReferences } of composition.redefinitions) {
      this.redefinedNodes.add(original);
      for (const reference of selfReferences) this.originals.set(reference, original);
    }
  }

  /** Builds a node's component on first demand, and refuses cycles and excessive nesting. */
  once<Result>(node: SchemaNode, build: () => Result | undefined): Result | undefined {
    let entry = this.entries.get(node);
    if (entry?.isBuilding) return this.refuseCycle(entry);
    if (!entry) {
      if (this.stack.length > this.limits.nesting) return this.refuseNesting(node);
      entry = { node, isBuilding: true, height: 0, component: undefined };
      this.entries.set(node, entry);
      this.stack.push(entry);
      const component = build();
      this.stack.pop();
      entry.isBuilding = false;
      entry.component = entry.height > this.limits.nesting ? this.refuseNesting(node) : component;
    }
    const dependent = this.stack.at(-1);
    if (dependent && entry.component) dependent.height = Math.max(dependent.height, entry.height + 1);
    return entry.component as Result | undefined;
  }

  isBuilding(node: SchemaNode): boolean {
    return this.entries.get(node)?.isBuilding ?? false;
  }

  private refuseCycle(entry: Entry): undefined {
    const { tag, location } = entry.node;
    const names = [...this.stack.slice(this.stack.indexOf(entry)), entry].flatMap(
      ({ node }) => node.attributes.get("name") ?? [],
    );
    const fault = tag === "element" ? "is in its own substitution group" : "is defined in terms of itself";
    this.report.error(
      "circular-definition",
      location,
      `${tag} "${names[0]}" ${fault}: ${names.join(" -> ")}`,
    );
    return undefined;
  }

  private refuseNesting({ tag, location }: SchemaNode): undefined {
    this.report.error(
      "limit",
      location,
      `this <${tag}> is in a chain of more than ${this.limits.nesting} definitions that rest on each other; ${howToRaise("nesting")}`,
    );
    return undefined;
  }
}
