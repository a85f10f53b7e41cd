import type { SimpleType } from "@xsdbind/datatypes";
import type { WildcardDefinition } from "../descriptors/definitions.js";
import type { TypeDescriptor } from "../descriptors/descriptors.js";
import { ONCE, UNDECLARED } from "../issues/path.js";
import { joinWithOr, showQuoted } from "../issues/wording.js";
import { isAnyType } from "../model/any-element.js";
import type { ElementPlan } from "../plan/element-plan.js";
import type { TypePlan } from "../plan/type-plan.js";
import type { DirectPlan } from "../write/direct-plan.js";

/** A field that holds child elements. */
export interface Field {
  readonly name: string;
  /** Its index in its type's `fields`. */
  position: number;
  readonly isArray: boolean;
  /** Holds `{ kind, value }`. */
  readonly isTagged: boolean;
  /** What can go into it, by kind; the first place wins. */
  readonly children: Map<string, Child>;
  /** All that an untagged field can hold. */
  first: Child | undefined;
  /** Its element must occur and has a fixed value, which therefore need not be given. */
  isImplied: boolean;
  /** Some valid content has none of its elements. */
  isOptional: boolean;
  /** It is the array of mixed content. */
  holdsText: boolean;
}

/**
 * How a field holds an element: a simple value, an instance of a class, or an `AnyElement`. The
 * `AnyElement` of "anyType" takes its name from the declaration, and is null when nil.
 */
export type Form = "value" | "object" | "anyType" | "any";

export const ANY_KIND = "#any";
export const TEXT_KIND = "#text";

/** One element declaration or wildcard at one place in a content model, and where its values go. */
export class Child {
  readonly element: ElementPlan | undefined;
  readonly wildcard: WildcardDefinition | undefined;
  readonly field: Field;
  readonly kind: string;
  /** Numbers the names that can occur twice, for the ordinals in paths; else `ONCE` or `UNDECLARED`. */
  repeatIndex: number;
  /** Kept here by the writer, which needs it for every element; null if it cannot write this one directly. */
  directPlan: DirectPlan | null | undefined = undefined;
  private readonly as: TypeDescriptor | "any" | undefined;
  private cachedForm: Form | undefined = undefined;
  private cachedExpectedType: TypePlan | null | undefined = undefined;

  constructor(
    element: ElementPlan | undefined,
    wildcard: WildcardDefinition | undefined,
    field: Field,
    as?: TypeDescriptor | "any",
    kind: string = element && as !== "any" ? element.kind : ANY_KIND,
  ) {
    this.element = element;
    this.wildcard = wildcard;
    this.field = field;
    this.kind = kind;
    this.repeatIndex = element ? ONCE : UNDECLARED;
    this.as = as;
    if (!field.children.has(kind)) field.children.set(kind, this);
    field.first ??= this;
  }

  get form(): Form {
    return (this.cachedForm ??= formOf(this.as ?? this.element?.descriptor ?? "any"));
  }

  /** The type that governs the element if it has no `xsi:` attribute, unless that takes more to tell or to bind. */
  get expectedType(): TypePlan | undefined {
    if (this.cachedExpectedType === undefined) this.cachedExpectedType = this.findExpectedType();
    return this.cachedExpectedType ?? undefined;
  }

  /** The type of the field's values, if the form is "value". */
  get representation(): SimpleType {
    return (this.as ?? this.element?.descriptor) as SimpleType;
  }

  /** In a restriction: the field holds the values of another type than the element has. */
  get isRepresentedOtherwise(): boolean {
    return this.as !== undefined;
  }

  private findExpectedType(): TypePlan | null {
    const { element } = this;
    if (!element || this.as || this.form === "anyType") return null;
    const { type } = element;
    const isSpecial =
      element.abstract ||
      element.constraints ||
      element.alternatives ||
      element.valueConstraint !== undefined;
    return isSpecial || type.abstract || type.assertions || type.hasCustomContent ? null : type;
  }
}

function formOf(type: TypeDescriptor | "any"): Form {
  if (type === "any") return "any";
  if (type.kind === "simple") return "value";
  return isAnyType(type) ? "anyType" : "object";
}

export function createField(name: string, isArray: boolean, isTagged: boolean): Field {
  return {
    name,
    position: -1,
    isArray,
    isTagged,
    children: new Map(),
    first: undefined,
    isImplied: false,
    isOptional: true,
    holdsText: false,
  };
}

/** What a tagged field can hold. */
export function describeItems({ children, holdsText }: Field): string {
  const kinds = [...(holdsText ? [TEXT_KIND] : []), ...children.keys()];
  return `{ kind, value } of the kind ${joinWithOr(kinds.map(showQuoted))}`;
}
