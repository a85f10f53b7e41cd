// What is taken in place of a literal's strict form: the shapes of database rows, JSON and structured clones.
import { NamespaceScope } from "@xsdbind/xml";
import type { SimpleType } from "@xsdbind/datatypes";
import type { Field } from "../content/field.js";
import { AnyElement, type AnyElementInit } from "../model/any-element.js";
import { type Fields, isFields, isPlainObject } from "../model/fields.js";
import { markedTypeOf } from "../model/instance-type.js";
import { comparableText } from "../plan/literals.js";
import type { TypePlan } from "../plan/type-plan.js";
import type { AttributePlan } from "../plan/value-slot.js";

/** What a field holds. `null` counts as absent where the member is optional and it can mean nothing else. */
export function heldIn(field: Field, value: unknown): unknown {
  if (value !== null || !field.isOptional) return value;
  const only = field.isArray || field.isTagged ? undefined : field.first;
  const isValue = only?.form === "value" && takesNull(only.representation);
  return isValue || (only?.element?.nillable && only.form !== "any") ? null : undefined;
}

/** The same for an attribute. */
export function attributeIn(plan: AttributePlan, value: unknown): unknown {
  return value !== null || plan.required || takesNull(plan.representation) ? value : undefined;
}

/** A custom type may have `null` among its values. */
function takesNull(type: SimpleType): boolean {
  const text = comparableText(type, null);
  const context = {
    version: "1.1",
    checksFacets: false,
    maxNumberLength: Infinity,
    resolvePrefix: String,
  } as const;
  return text !== undefined && type.parse(text, context) === null;
}

/** The value if it is an object with fields. A bare value stands for simple content that needs no attribute. */
export function fieldsOf(
  value: unknown,
  { simpleContent: slot, requiredCount }: TypePlan,
): Fields | undefined {
  if (slot === undefined || requiredCount > 0 || value === null || value === undefined)
    return isFields(value) ? value : undefined;
  if (!isFields(value)) return { [slot.field]: value };
  if (slot.field in value || "$nil" in value) return value;
  const { representation } = slot;
  const isBare = isPlainObject(value)
    ? representation.holds(representation.convert(value))
    : !markedTypeOf(value);
  return isBare ? { [slot.field]: value } : value;
}

/** An `AnyElement`, or a new one for what `JSON.stringify` or `structuredClone` has left of one. */
export function anyElementOf(value: unknown): AnyElement | undefined {
  if (value instanceof AnyElement) return value;
  // Also for cycles, which the writer then reports.
  const revived = new Map<Fields, AnyElement>();
  const revive = (data: unknown): AnyElement | undefined => {
    if (!isElementData(data)) return undefined;
    if (!revived.has(data))
      revived.set(data, new AnyElement({ ...data, namespaces: scopeOf(data.namespaces) }));
    return revived.get(data);
  };
  const root = revive(value);
  for (const element of revived.values())
    element.children = element.children.map((child) => revive(child) ?? child);
  return root;
}

function isElementData(value: unknown): value is Fields & AnyElementInit {
  return (
    isPlainObject(value) &&
    typeof value["name"] === "string" &&
    Array.isArray(value["children"]) &&
    Object.keys(value).every((key) => /^(name|namespaces?|prefix|attributes|children)$/.test(key))
  );
}

/** JSON has the bindings by prefix, and a structured clone has the chain of scopes. */
function scopeOf(data: unknown): NamespaceScope | undefined {
  if (!isFields(data)) return undefined;
  const chain = new Set([data]);
  for (const { parent } of chain) if (isFields(parent)) chain.add(parent);
  const bindings = [...chain]
    .toReversed()
    .flatMap((scope): unknown[] =>
      Array.isArray(scope["declarations"]) ? scope["declarations"] : Object.entries(scope),
    )
    .filter(
      (pair): pair is [string, string] =>
        Array.isArray(pair) && pair.every((part) => typeof part === "string"),
    );
  return new NamespaceScope([...new Map(bindings)]);
}
