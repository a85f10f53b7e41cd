// A model as the TypeScript literal that `create` and the serialize functions take.
import {
  AnyElement,
  type Descriptor,
  entriesIn,
  type Field,
  type Member,
  memberOf,
  rootPlanOf,
  tagOf,
  type TypePlan,
} from "@xsdbind/runtime";

/** Items that are longer than this together get a line each. */
const SHORT = 50;

type Entry = readonly [key: string, code: string];

/** The value of the root element, without the `{ kind, value }` around it. */
export function literalOf(root: Descriptor, document: unknown): string {
  const code = memberCode(memberOf(rootPlanOf(root).field, document));
  return `${code.includes("new AnyElement(") ? '// AnyElement comes from "xsdbind/runtime".\n' : ""}${code}`;
}

function memberCode(member: Member): string {
  if (member.is !== "object") return valueCode(member.value);
  const { value, type, child } = member;
  const entries: Entry[] = [];
  if (type !== child.element?.type && type.descriptor.kind === "complex")
    entries.push(["$type", valueCode(tagOf(type.descriptor))]);
  if (value["$nil"] === true) entries.push(["$nil", "true"]);
  return objectCode([...entries, ...valueEntries(value, type), ...fieldEntries(value, type)]);
}

function valueEntries(object: Record<string, unknown>, { valueSlots }: TypePlan): Entry[] {
  return [...valueSlots.keys()]
    .filter((key) => object[key] !== undefined)
    .map((key) => [key, valueCode(object[key])]);
}

function fieldEntries(object: Record<string, unknown>, { fields }: TypePlan): Entry[] {
  return fields.flatMap((field): Entry[] => {
    const items = (entriesIn(field, object[field.name]) ?? []).map((entry) => entryCode(field, entry));
    if (items.length === 0) return [];
    return [[field.name, field.isArray ? enclose("[", items, "]") : items[0]!]];
  });
}

function entryCode(field: Field, entry: unknown): string {
  const code = memberCode(memberOf(field, entry));
  if (!field.isTagged) return code;
  return objectCode([
    ["kind", valueCode(Object(entry).kind)],
    ["value", code],
  ]);
}

/** Decimals, dates and names are given as their text, which is an input of their types. */
function valueCode(value: unknown): string {
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return enclose("[", value.map(valueCode), "]");
  if (value instanceof Uint8Array) return `Uint8Array.of(${value.join(", ")})`;
  if (value instanceof AnyElement) {
    const { name, namespace, attributes, children } = value;
    return `new AnyElement(${valueCode({ name, namespace, attributes, children })})`;
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) return JSON.stringify(String(value));
  const stated = Object.entries(value).filter(
    ([key, each]) => key === "value" || (each !== undefined && each.length !== 0),
  );
  return objectCode(stated.map(([key, each]) => [key, valueCode(each)]));
}

function objectCode(entries: readonly Entry[]): string {
  const keyOf = (key: string): string =>
    /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key) ? key : JSON.stringify(key);
  return enclose(
    "{",
    entries.map(([key, code]) => `${keyOf(key)}: ${code}`),
    "}",
  );
}

function enclose(open: string, items: readonly string[], close: string): string {
  const inLine = items.join(", ");
  const space = open === "{" && items.length > 0 ? " " : "";
  if (inLine.length <= SHORT && !inLine.includes("\n")) return open + space + inLine + space + close;
  return `${open}\n${items.map((item) => `  ${item.replaceAll("\n", "\n  ")},\n`).join("")}${close}`;
}
