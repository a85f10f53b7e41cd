import { ANY_KIND, type Child, type Field } from "../../core/content/field.js";
import { type Family, nameOfType } from "../../core/plan/subtypes.js";
import type { TypePlan } from "../../core/plan/type-plan.js";
import type { Dialect } from "../json/dialect.js";

/** "{namespace}local". The braces are always there, so that no name becomes a key such as `__proto__`. */
export function expanded({
  namespace,
  local = "",
}: {
  namespace: string;
  local: string | undefined;
}): string {
  return `{${namespace}}${local}`;
}

/** The names of the schema, which no option of the generator changes. */
export function xmlDialect(): Dialect {
  const keysOf = remembering(keysByField);
  const fieldsOf = remembering(
    (type: TypePlan) => new Map([...keysOf(type)].map(([field, key]) => [key, field])),
  );
  const childrenOf = remembering(
    ({ children }: Field) => new Map([...children.values()].map((child) => [kindOf(child), child])),
  );
  return {
    holdsBytes: true,
    keyOf: (type, field) => keysOf(type).get(field) ?? field,
    fieldOf: (type, key) => fieldsOf(type).get(key),
    kindOf,
    childOf: (field, kind) => childrenOf(field).get(kind),
    tagOf: ({ descriptor }) => expanded(nameOfType(descriptor)),
    typesOf: remembering(
      ({ byPrototype }: Family) =>
        new Map([...byPrototype.values()].map((type) => [expanded(nameOfType(type)), type])),
    ),
  };
}

function kindOf({ element, kind }: Child): string {
  return element && kind !== ANY_KIND ? expanded(element) : ANY_KIND;
}

function keysByField(type: TypePlan): Map<string, string> {
  const keys = new Map(type.attributes.map((plan) => [plan.field, `@${expanded(plan)}`]));
  if (type.anyAttribute) keys.set(type.anyAttribute.field, "@*");
  if (type.simpleContent) keys.set(type.simpleContent.field, "#value");
  const counts = new Map<string, number>();
  for (const { name, first, holdsText } of type.model.fields.values()) {
    const key = holdsText ? "#mixed" : first ? kindOf(first) : "#empty";
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    keys.set(name, count === 1 ? key : `${key} ${count}`);
  }
  return keys;
}

function remembering<Key, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    const result = results.get(key) ?? compute(key);
    results.set(key, result);
    return result;
  };
}
