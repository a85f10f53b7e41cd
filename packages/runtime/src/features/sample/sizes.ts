import type { SimpleType } from "@xsdbind/datatypes";
import type { Particle } from "../../core/content/particle.js";
import type { ElementPlan } from "../../core/plan/element-plan.js";
import type { TypePlan } from "../../core/plan/type-plan.js";
import { declarationsAt, typingsOf, undeclaredNames } from "./candidates.js";
import { FIRST } from "./dice.js";
import type { ValueMaker } from "./value-maker.js";

/** What a nil element counts as, so that it is the last resort. */
export const NIL_SIZE = 10_000;

/**
 * How many elements the smallest instance of something has; `Infinity` if it has none. Taking the smallest option
 * each time always comes to an end. Types depend on each other in cycles, so their sizes are a fixed point.
 */
export class Sizes {
  private readonly values: ValueMaker;
  private readonly ofContents = new Map<TypePlan, number>();
  private readonly texts = new Map<SimpleType, string | undefined>();
  /** The types whose sizes may still fall, while they are being found. */
  private unsettled: TypePlan[] | undefined = undefined;

  constructor(values: ValueMaker) {
    this.values = values;
  }

  ofElement(element: ElementPlan): number {
    return least(typingsOf(element, false), ({ type }) => this.ofTyped(element, type));
  }

  ofTyped(element: ElementPlan, type: TypePlan): number {
    if (this.attributeWithoutValue(type)) return Infinity;
    return 1 + Math.min(this.ofContent(element, type), mayBeNil(element) ? NIL_SIZE : Infinity);
  }

  ofContent(element: ElementPlan, type: TypePlan): number {
    if (!type.simpleContent) return this.ofContents.get(type) ?? this.settle(type);
    return element.valueConstraint !== undefined || this.hasValue(type.simpleContent.type) ? 0 : Infinity;
  }

  /** Of all the occurrences that it requires. */
  ofParticle(particle: Particle, owner: TypePlan): number {
    return particle.min === 0 ? 0 : particle.min * this.ofOccurrence(particle, owner);
  }

  ofOccurrence({ kind, particles, children }: Particle, owner: TypePlan): number {
    if (kind === "choice") return least(particles, (each) => this.ofParticle(each, owner));
    if (kind !== "leaf") return particles.reduce((sum, each) => sum + this.ofParticle(each, owner), 0);
    if (undeclaredNames(children[0]?.wildcard, "elements").length > 0) return 1;
    return least(declarationsAt(children, owner), (element) => this.ofElement(element));
  }

  attributeWithoutValue({ attributes }: TypePlan): TypePlan["attributes"][number] | undefined {
    return attributes.find(({ required, isFixed, type }) => required && !isFixed && !this.hasValue(type));
  }

  /** The text that shows a simple type not to be empty. */
  witnessOf(type: SimpleType): string | undefined {
    if (!this.texts.has(type)) this.texts.set(type, this.values.withStyle(FIRST).textOf(type, "value"));
    return this.texts.get(type);
  }

  private hasValue(type: SimpleType): boolean {
    return this.witnessOf(type) !== undefined;
  }

  private settle(start: TypePlan): number {
    this.ofContents.set(start, Infinity);
    if (this.unsettled) {
      this.unsettled.push(start);
      return Infinity;
    }
    const types = (this.unsettled = [start]);
    const lower = (type: TypePlan): boolean => {
      const size = this.ofParticle(type.model.root, type);
      return size < this.ofContents.get(type)! && !!this.ofContents.set(type, size);
    };
    // The first pass meets the types, as it also visits those that it adds. Later ones start with the innermost.
    for (const type of types) lower(type);
    for (let known = 0, hasFallen = true; hasFallen || known < types.length;) {
      known = types.length;
      hasFallen = types.toReversed().filter(lower).length > 0;
    }
    this.unsettled = undefined;
    return this.ofContents.get(start)!;
  }
}

export function mayBeNil({ nillable, isFixed }: ElementPlan): boolean {
  return nillable && !isFixed;
}

function least<Item>(items: readonly Item[], sizeOf: (item: Item) => number): number {
  return items.reduce((size, item) => Math.min(size, sizeOf(item)), Infinity);
}
