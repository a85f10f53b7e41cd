import type { Child, Field } from "../../core/content/field.js";
import type { Family } from "../../core/plan/subtypes.js";
import type { TypePlan } from "../../core/plan/type-plan.js";

/** What the JSON and the binary format spell differently in the tree that both store. */
export interface Dialect {
  /** Binary values stay bytes, and do not become text. */
  readonly holdsBytes: boolean;
  keyOf(type: TypePlan, field: string): string;
  fieldOf(type: TypePlan, key: string): string | undefined;
  kindOf(child: Child): string;
  childOf(field: Field, kind: string): Child | undefined;
  tagOf(type: TypePlan): string | undefined;
  typesOf(family: Family): Family["byTag"];
}

/** The names of the generated code. */
export const JSON_DIALECT: Dialect = {
  holdsBytes: false,
  keyOf: (_type, field) => field,
  fieldOf: (type, key) => (type.keys.has(key) ? key : undefined),
  kindOf: (child) => child.kind,
  childOf: (field, kind) => field.children.get(kind),
  tagOf: ({ definition }) => definition?.$type ?? definition?.name,
  typesOf: (family) => family.byTag,
};
