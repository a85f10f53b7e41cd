import {
  describeValue,
  Invalid,
  QName,
  quote,
  type ReadContext,
  type SimpleType,
  type WriteContext,
} from "@xsdbind/datatypes";
import type { Descriptor, NoInference } from "../../core/descriptors/descriptors.js";
import { pathOf } from "../../core/issues/path.js";
import { rootPlanOf } from "../../core/plan/root-plan.js";
import { type ModelNode, nodesOf } from "./model-nodes.js";

/** A class, abstract or not. */
export type ClassOf<Instance> = abstract new (...args: never) => Instance;

/** An index of a model as it was when `navigate` ran. An object from elsewhere is a `RangeError`. */
export interface Navigation {
  /** The object that holds this one; with a class, the nearest such object around it. */
  containerOf(object: object): object | undefined;
  containerOf<Instance>(object: object, type: ClassOf<Instance>): Instance | undefined;
  /** The object of the root element. */
  rootOf(object: object): object;
  /** The object's element, as in `/orders/order[2]`. */
  pathOf(object: object): string;
  /** The object that holds an ID, or the local name of a `QName`. With a class, a holder of another class is a `TypeError`. */
  byId(id: string | QName | undefined): object | undefined;
  byId<Instance>(id: string | QName | undefined, type: ClassOf<Instance>): Instance | undefined;
  /** The instances of a class in document order: all, or `within` and those inside it. */
  findAll<Instance>(type: ClassOf<Instance>, within?: object): Instance[];
}

/**
 * Indexes the objects of a model, which has no parent pointers of its own. Call it again after a change.
 * @example
 * ```ts examples/model-operations/main.ts
 * const index = navigate(teamElement, team);
 * for (const { id, mentor } of index.findAll(Member)) {
 *   if (mentor) console.log(id, "learns from", index.byId(mentor, Member)?.id);
 * }
 * ```
 */
export function navigate<Value, Input>(
  descriptor: Descriptor<Value, Input>,
  root: NoInference<Value | Input>,
): Navigation {
  const holders = new Map<string, object>();
  const context: ReadContext & WriteContext = {
    version: rootPlanOf(descriptor).schema?.version ?? "1.0",
    checksFacets: false,
    maxNumberLength: Infinity,
    resolvePrefix: () => "",
    prefixFor: () => "prefix",
  };
  const nodes = nodesOf(descriptor, root, (value, type, representation, holder) => {
    if (!type.hasRoles || value === undefined || value === null) return;
    for (const id of idsIn(representation.format(value, context), type, context)) {
      if (!holders.has(id)) holders.set(id, holder);
    }
  });
  return new ModelIndex(nodes, holders);
}

function idsIn(text: string | Invalid, type: SimpleType, context: ReadContext): string[] {
  if (text instanceof Invalid || type.parse(text, context) instanceof Invalid) return [];
  return type.atomsOf(text, context).flatMap((atom) => (atom.type.role === "ID" ? atom.text : []));
}

class ModelIndex implements Navigation {
  readonly #nodes: ReadonlyMap<object, ModelNode>;
  readonly #holders: ReadonlyMap<string, object>;
  readonly #inOrder: readonly ModelNode[];
  readonly #positions: ReadonlyMap<ModelNode, number>;

  constructor(nodes: ReadonlyMap<object, ModelNode>, holders: ReadonlyMap<string, object>) {
    this.#nodes = nodes;
    this.#holders = holders;
    this.#inOrder = [...nodes.values()];
    this.#positions = new Map(this.#inOrder.map((node, position) => [node, position]));
  }

  containerOf<Instance>(object: object, type?: ClassOf<Instance>): Instance | undefined {
    let node = this.#nodeOf(object).container;
    while (node && type && !(node.object instanceof type)) node = node.container;
    return node?.object as Instance | undefined;
  }

  rootOf(object: object): object {
    const node = this.#nodeOf(object);
    return (this.#inOrder[0] ?? node).object;
  }

  pathOf(object: object): string {
    return pathOf(this.#nodeOf(object).step);
  }

  byId<Instance>(id: string | QName | undefined, type?: ClassOf<Instance>): Instance | undefined {
    if (id === undefined) return undefined;
    const holder = this.#holders.get(id instanceof QName ? id.local : id);
    if (!holder || !type || holder instanceof type) return holder as Instance | undefined;
    throw new TypeError(
      `found the ID ${quote(String(id))} on ${this.pathOf(holder)}, expected it on a ${type.name}`,
    );
  }

  findAll<Instance>(type: ClassOf<Instance>, within?: object): Instance[] {
    const start = within ? this.#positionOf(this.#nodeOf(within)) : 0;
    const found: Instance[] = [];
    for (let position = start; ; position++) {
      const node = this.#inOrder[position];
      // What is inside an object follows it without a gap.
      if (!node || (position > start && this.#positionOf(node.container) < start)) return found;
      if (node.object instanceof type) found.push(node.object);
    }
  }

  #positionOf(node: ModelNode | undefined): number {
    return (node && this.#positions.get(node)) ?? -1;
  }

  #nodeOf(object: object): ModelNode {
    const node = this.#nodes.get(object);
    if (node) return node;
    const expected = "an object that was in the model when navigate ran";
    throw new RangeError(`found ${describeValue(object)} that is not in the index, expected ${expected}`);
  }
}
