import { type AttributeMarkup, ElementMarkup, XSI_NAMESPACE } from "@xsdbind/xml";
import { ValueFormat } from "@xsdbind/datatypes";
import type { Child } from "../content/field.js";
import type { TypePlan } from "../plan/type-plan.js";
import type { AttributePlan } from "../plan/value-slot.js";
import { FieldReader } from "./field-reader.js";

/** The longest name, prefix or indentation for which tags are prepared, and the most attributes. */
export const LARGEST_PREPARED = 256;

/** What direct writing needs to know of the elements at one place in a content model. */
export class DirectPlan {
  readonly namespace: string;
  readonly local: string;
  readonly type: TypePlan;
  readonly textFormat: ValueFormat | undefined;
  /** Undefined if the elements' values are no objects. */
  readonly object: ObjectPlan | undefined;
  private last: ElementMarkup | undefined = undefined;
  /** By the length of their indentation, since a type can occur at many depths. */
  private readonly markups: ElementMarkup[] = [];

  constructor({ element }: Child, type: TypePlan) {
    this.namespace = element!.namespace;
    this.local = element!.local;
    this.type = type;
    this.textFormat = type.simpleContent && new ValueFormat(type.simpleContent.type);
    this.object = type.Model && objectPlanOf(type);
  }

  markup(prefix: string, indent: string): ElementMarkup | undefined {
    const { last } = this;
    return last !== undefined && last.indent === indent && last.prefix === prefix
      ? last
      : this.findMarkup(prefix, indent);
  }

  private findMarkup(prefix: string, indent: string): ElementMarkup | undefined {
    if (Math.max(prefix.length, indent.length) > LARGEST_PREPARED) return undefined;
    const known = this.markups[indent.length];
    if (known?.indent === indent && known.prefix === prefix) return (this.last = known);
    const markup = new ElementMarkup(prefix, this.local, indent, this.type.content === "elements");
    return (this.last = this.markups[indent.length] = markup);
  }
}

/** What all the elements of one complex type share. */
export interface ObjectPlan {
  readonly reader: FieldReader;
  readonly attributes: readonly DirectAttribute[];
}

export interface DirectAttribute {
  readonly plan: AttributePlan;
  readonly format: ValueFormat;
  /** As last written. */
  markup: AttributeMarkup | undefined;
}

/** Null unless each value of such an element can be checked alone, in the order of its fields, with no new prefix. */
export function planDirectWriting(child: Child): DirectPlan | null {
  const type = child.expectedType;
  if (!type || type.usesPrefixes || (type.keepsOrder && type.model.root.kind !== "all")) return null;
  const { attributes, fields, valueSlots } = type;
  const isLarge = [child.element!, ...attributes].some(({ local }) => local.length > LARGEST_PREPARED);
  const isUnfit =
    isLarge ||
    attributes.length > LARGEST_PREPARED ||
    fields.some(({ isImplied }) => isImplied) ||
    attributes.some(({ namespace }) => namespace === XSI_NAMESPACE) ||
    [...valueSlots.values()].some((slot) => slot.type.hasRoles || slot.type !== slot.representation);
  return isUnfit ? null : new DirectPlan(child, type);
}

const objectPlans = /* @__PURE__ */ new WeakMap<TypePlan, ObjectPlan>();

function objectPlanOf(type: TypePlan): ObjectPlan {
  let known = objectPlans.get(type);
  if (!known) {
    const attributes = type.attributes.map((plan) => ({
      plan,
      format: new ValueFormat(plan.type),
      markup: undefined,
    }));
    objectPlans.set(type, (known = { reader: new FieldReader(type), attributes }));
  }
  return known;
}
