import { type Literal, type SimpleType, xsAnySimpleType } from "@xsdbind/datatypes";
import type { ExpandedName } from "../../core/content/name-table.js";
import type { Particle } from "../../core/content/particle.js";
import { XsdError } from "../../core/issues/issue.js";
import { isAnyType } from "../../core/model/any-element.js";
import type { ElementPlan } from "../../core/plan/element-plan.js";
import { nameOfType } from "../../core/plan/subtypes.js";
import type { TypePlan } from "../../core/plan/type-plan.js";
import { declarationsAt, typingsOf, undeclaredNames } from "./candidates.js";
import { pick } from "./dice.js";
import { blankElement, type DraftElement, type DraftValue, type Extra, extraIn } from "./draft.js";
import { attributesAskedBy } from "./hints.js";
import { mayBeNil, NIL_SIZE, type Sizes } from "./sizes.js";
import type { Liberty, Style } from "./style.js";
import type { ValueMaker } from "./value-maker.js";

/** An option of more elements than this is taken only if there is no smaller one. */
const LARGE = 1000;
/** The most substitutes that the occurrences of one element show. */
const SUBSTITUTES = 3;
/** Keeps the recursion far from the end of the stack. */
const MAX_DEPTH = 250;

/** An element whose content is being made. */
interface Open {
  readonly element: DraftElement;
  readonly type: TypePlan;
  readonly isFree: boolean;
}

/** Makes elements that are valid but for what holds between values: IDs, keys and assertions. */
export class Drafter {
  /** The elements and attributes so far. */
  size = 0;
  private readonly sizes: Sizes;
  private readonly values: ValueMaker;
  private readonly style: Style;

  constructor(sizes: Sizes, values: ValueMaker, style: Style) {
    this.sizes = sizes;
    this.values = values.withStyle(style);
    this.style = style;
  }

  /** The declaration must have a finite size. */
  root(declaration: ElementPlan): DraftElement {
    return this.fill(blankElement(declaration, declaration, undefined, undefined));
  }

  /** Gives an element its type, attributes and content, in place of any that it has. */
  fill(element: DraftElement, mayBeFree = true): DraftElement {
    const { declaration } = element;
    const { sizes, style } = this;
    this.size++;
    if (element.depth > MAX_DEPTH) {
      const message = `found no sample: it would be more than ${MAX_DEPTH} elements deep`;
      throw new XsdError([{ code: "limit", path: "", message }]);
    }
    if (!declaration) return Object.assign(element, { children: ["text"] });
    element.type = declaration.type;
    const hasChoice = mayBeFree && style.isFree(element, this.size);
    const seeksSubtype =
      hasChoice && declaration.valueConstraint === undefined && style.takes("subtype", element);
    const typings = typingsOf(declaration, seeksSubtype);
    const { type, needsXsiType, test } = this.choose(typings, hasChoice, 0, (each) =>
      sizes.ofTyped(declaration, each.type),
    );
    const { namespace, local = "" } = nameOfType(type.descriptor);
    element.type = type;
    element.xsiType = needsXsiType ? { namespace, local } : undefined;
    const open = { element, type, isFree: hasChoice && style.isFree(element, this.size) };
    element.isNil =
      mayBeNil(declaration) &&
      (sizes.ofContent(declaration, type) > NIL_SIZE || (mayBeFree && style.takes("nil", element)));
    element.attributes = this.attributes(open, attributesAskedBy(test));
    element.value = undefined;
    element.children = [];
    if (!element.isNil) this.content(open, declaration);
    return element;
  }

  private attributes(open: Open, asked: ReadonlyMap<string, string>): DraftValue[] {
    const { element, type } = open;
    const attributes: DraftValue[] = [];
    for (const plan of type.attributes) {
      const text = asked.get(plan.local);
      const isNeeded = plan.required || text !== undefined;
      if (!isNeeded && !this.takes("optional", open)) continue;
      const constraint = text === undefined || plan.isFixed ? plan : { valueConstraint: text, isFixed: true };
      const value = this.value(
        plan,
        plan.type,
        constraint,
        isNeeded ? element.extra : extraIn(element.extra),
        element,
      );
      if (value) attributes.push(value);
    }
    const names = this.takes("any-attribute", open) ? undeclaredNames(type.anyAttribute, "attributes") : [];
    const name = names.length > 0 && pick(this.style, names);
    const other = name && this.value(name, xsAnySimpleType, undefined, extraIn(element.extra), element);
    if (other) attributes.push(other);
    this.size += attributes.length;
    return attributes;
  }

  private content(open: Open, declaration: ElementPlan): void {
    const { element, type } = open;
    const { valueConstraint, isFixed } = declaration;
    if (valueConstraint !== undefined && this.style.takes("empty", element)) return;
    if (type.simpleContent) {
      element.value = this.value(element, type.simpleContent.type, declaration, element.extra, element);
    } else if (valueConstraint !== undefined && isFixed) {
      element.children = [this.values.prefixes.spell(valueConstraint)];
    } else if (isAnyType(type.descriptor) && !this.takes("declared", open)) {
      element.children = [element.local];
    } else if (type.content !== "empty") {
      const isMixed = type.content === "mixed";
      const elements = this.particle(type.model.root, open, element.extra);
      const gap = (): string => this.style.gap?.(isMixed) ?? "";
      const lead = isMixed && !this.style.gap ? element.local : gap();
      element.children = [lead, ...elements.flatMap((child) => [child, gap()])].filter((node) => node !== "");
    }
  }

  private value(
    { namespace, local }: ExpandedName,
    type: SimpleType,
    constraint: { readonly valueConstraint: Literal | undefined; readonly isFixed: boolean } | undefined,
    extra: Extra | undefined,
    element: DraftElement,
  ): DraftValue | undefined {
    const { valueConstraint, isFixed = false } = constraint ?? {};
    const stated = valueConstraint === undefined ? undefined : this.values.prefixes.spell(valueConstraint);
    const isStated = stated !== undefined && (isFixed || this.style.takes("default", element));
    const witness = isStated ? undefined : this.sizes.witnessOf(type);
    const text = witness === undefined ? stated : (this.values.textOf(type, local) ?? witness);
    return text === undefined ? undefined : { namespace, local, type, isFixed, text, extra };
  }

  private particle(particle: Particle, open: Open, outer: Extra | undefined): DraftElement[] {
    const { kind, max, particles, children, required } = particle;
    // A group of optional particles leaves the decision to them.
    const isHollow = (kind === "sequence" || kind === "all") && required.length === 0;
    const min = isHollow ? Math.min(1, max) : particle.min;
    const variety =
      kind === "choice"
        ? particles.length
        : Math.min(children.filter(({ element }) => !element?.abstract).length || 1, SUBSTITUTES);
    const made: DraftElement[][] = [];
    for (let turn = 0; turn < max; turn++) {
      const isExtra = turn >= min;
      if (isExtra && !this.takes(turn < variety ? "optional" : "repeat", open)) break;
      if (isExtra && this.sizes.ofOccurrence(particle, open.type) > LARGE) break;
      made.push(this.occurrence(particle, open, isExtra ? extraIn(outer) : outer, turn));
    }
    return made.flat();
  }

  private occurrence(particle: Particle, open: Open, extra: Extra | undefined, turn: number): DraftElement[] {
    const { kind, particles } = particle;
    if (kind === "leaf") return [this.leaf(particle, open, extra, turn)];
    if (kind === "choice") {
      const branch = this.choose(particles, open.isFree, turn, (each) =>
        this.sizes.ofParticle(each, open.type),
      );
      return this.particle(branch, open, extra);
    }
    const parts = particles.map((each) => this.particle(each, open, extra));
    if (kind === "all" && this.style.takes("shuffle", open.element))
      for (let left = parts.length; left > 1; left--) parts.push(...parts.splice(this.style.below(left), 1));
    return parts.flat();
  }

  private leaf({ children }: Particle, open: Open, extra: Extra | undefined, turn: number): DraftElement {
    const sizeOf = (declaration: ElementPlan): number => this.sizes.ofElement(declaration);
    const names = undeclaredNames(children[0]?.wildcard, "elements");
    const declarations =
      names.length === 0 || this.takes("declared", open) ? declarationsAt(children, open.type) : [];
    if (names.length > 0 && !declarations.some((each) => sizeOf(each) <= LARGE))
      return this.fill(blankElement(pick(this.style, names)!, undefined, open.element, extra));
    const declaration = this.choose(declarations, open.isFree, turn, sizeOf);
    return this.fill(blankElement(declaration, declaration, open.element, extra), open.isFree);
  }

  /** With freedom, each turn takes the next option that is not large. Without it, the smallest is taken. */
  private choose<Option>(
    options: readonly Option[],
    isFree: boolean,
    turn: number,
    sizeOf: (option: Option) => number,
  ): Option {
    if (options.length === 1) return options[0]!;
    const start = isFree ? turn + this.style.below(options.length) : 0;
    let best = options[0]!;
    let least = Infinity;
    for (let index = 0; index < options.length; index++) {
      const option = options[(start + index) % options.length]!;
      const size = sizeOf(option);
      if (isFree && size <= LARGE) return option;
      if (size < least) [best, least] = [option, size];
    }
    return best;
  }

  private takes(liberty: Liberty, { element, isFree }: Open): boolean {
    return isFree && this.style.isFree(element, this.size) && this.style.takes(liberty, element);
  }
}
