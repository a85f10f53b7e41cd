// Tells what a value in a field is. Everything that walks a model asks here, and so agrees with the rest.
import { describeValue, quote } from "@xsdbind/datatypes";
import { type Child, describeItems, type Field, TEXT_KIND } from "../content/field.js";
import type { IssueCode } from "../issues/issue.js";
import type { AnyElement } from "../model/any-element.js";
import { type Fields, isObject } from "../model/fields.js";
import type { TypePlan } from "../plan/type-plan.js";
import { dynamicTypeOf } from "./dynamic-type.js";
import { anyElementOf, fieldsOf } from "./loose-inputs.js";

/** One value of a field, without its `{ kind, value }`, and the child element that it stands for. */
export type Member<Any = AnyElement> =
  | { readonly is: "simple"; readonly child: Child; readonly value: unknown }
  | { readonly is: "object"; readonly child: Child; readonly value: Fields; readonly type: TypePlan }
  | { readonly is: "any"; readonly child: Child; readonly value: Any }
  | { readonly is: "nil"; readonly child: Child; readonly value: null }
  | { readonly is: "text"; readonly child: undefined; readonly value: string }
  | Misfit;

/** A value that its field cannot hold. It has a `child` if it is clear which element was meant. */
export interface Misfit {
  readonly is: "misfit";
  readonly child: Child | undefined;
  readonly value: unknown;
  readonly code: IssueCode;
  readonly message: string;
}

/** How a tree of values spells the choices among kinds and types, and wildcard content. */
export interface Notation<Any> {
  childOf(field: Field, kind: string): Child | undefined;
  /** Undefined if the value cannot stand for an element of this complex type. */
  fieldsOf(value: unknown, declared: TypePlan): Fields | undefined;
  /** A string says what is wrong. */
  typeOf(object: Fields, declared: TypePlan): TypePlan | string;
  /** Undefined if the value is no wildcard content. */
  anyOf(value: unknown): Any | undefined;
}

/** The notation of instances and literals. */
const MODEL: Notation<AnyElement> = {
  childOf: (field, kind) => field.children.get(kind),
  fieldsOf,
  typeOf: dynamicTypeOf,
  anyOf: anyElementOf,
};

/** Classifies the value of a field, or one item if the field is an array. */
export function memberOf(field: Field, entry: unknown): Member {
  return memberIn(MODEL, field, entry);
}

export function memberIn<Any>(notation: Notation<Any>, field: Field, entry: unknown): Member<Any> {
  if (!field.isTagged) return elementIn(notation, field.first!, entry);
  const { kind, value }: Fields = isObject(entry) ? entry : {};
  const child = typeof kind === "string" ? notation.childOf(field, kind) : undefined;
  if (child) return elementIn(notation, child, value);
  if (kind === TEXT_KIND && field.holdsText) {
    if (typeof value === "string") return { is: "text", child, value };
    return misfit(child, value, `found ${describeValue(value)} as text, expected a string`);
  }
  const found = typeof kind === "string" ? `the kind ${quote(kind)}` : describeValue(entry);
  return misfit(child, entry, `found ${found} in "${field.name}", expected ${describeItems(field)}`);
}

function elementIn<Any>(notation: Notation<Any>, child: Child, value: unknown): Member<Any> {
  const { form, element } = child;
  if (value === null && element?.nillable && form !== "any") return { is: "nil", child, value };
  if (form === "value") return { is: "simple", child, value };
  if (form !== "object" || !element) {
    const any = notation.anyOf(value);
    if (any !== undefined) return { is: "any", child, value: any };
    const message = `found ${describeValue(value)}${form === "any" ? ` in "${child.field.name}"` : ""}, expected an AnyElement`;
    return misfit(form === "any" ? undefined : child, value, message);
  }
  const fields = notation.fieldsOf(value, element.type);
  if (!fields) return misfit(child, value, `found ${describeValue(value)}, expected an object`);
  const type = notation.typeOf(fields, element.type);
  if (typeof type === "string") return misfit(child, value, type, "unknown-type");
  return { is: "object", child, value: fields, type };
}

function misfit(
  child: Child | undefined,
  value: unknown,
  message: string,
  code: IssueCode = "wrong-type",
): Misfit {
  return { is: "misfit", child, value, code, message };
}

/** The values that a field holds: none, one, or those of its array. Undefined if that is no array. */
export function entriesIn(field: Field, value: unknown): readonly unknown[] | undefined {
  if (value === undefined) return [];
  return field.isArray ? (Array.isArray(value) ? value : undefined) : [value];
}

export function describeNoArray(field: Field, value: unknown): string {
  return `found ${describeValue(value)} in "${field.name}", expected an array`;
}

/** What a field holds for a member that has this value: in a tagged field, `{ kind, value }`. */
export function entryOf(field: Field, { child }: Member<unknown>, value: unknown): unknown {
  return field.isTagged ? { kind: child?.kind ?? TEXT_KIND, value } : value;
}
