import type { SimpleType } from "@xsdbind/datatypes";
import type { WildcardDefinition } from "../descriptors/definitions.js";
import { isAnyType, type TypeDescriptor } from "../descriptors/descriptors.js";
import type { ElementPlan } from "./element-plan.js";
import type { TypePlan } from "./type-plan.js";
import { ONCE, UNDECLARED } from "../issues/path.js";

/** A field that holds child elements. */
export interface Field {
  readonly name: string;
  readonly isArray: boolean;
  /** Holds `{ kind, value }`. */
  readonly isTagged: boolean;
  /** What can go into it, by kind; the first place wins. */
  readonly children: Map<string, Child>;
  /** All that an untagged field can hold. */
  first: Child | undefined;
  /** Its element must occur and has a fixed value, which therefore need not be given. */
  isImplied: boolean;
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
  private readonly as: TypeDescriptor | "any" | undefined;
  private cachedForm: Form | undefined = undefined;
  private cachedUsualType: TypePlan | null | undefined = undefined;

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
  get usualType(): TypePlan | undefined {
    if (this.cachedUsualType === undefined) this.cachedUsualType = this.findUsualType();
    return this.cachedUsualType ?? undefined;
  }

  /** The type of the field's values, if the form is "value". */
  get representation(): SimpleType {
    return (this.as ?? this.element?.descriptor) as SimpleType;
  }

  private findUsualType(): TypePlan | null {
    const { element } = this;
    if (!element || this.as || this.form === "anyType") return null;
    const { type } = element;
    const isSpecial =
      element.abstract || element.constraints || element.alternatives || element.preset !== undefined;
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
    isArray,
    isTagged,
    children: new Map(),
    first: undefined,
    isImplied: false,
    holdsText: false,
  };
}

export function allowsNamespace(wildcard: WildcardDefinition, namespace: string): boolean {
  return wildcard.only ? wildcard.only.includes(namespace) : !wildcard.not?.includes(namespace);
}
