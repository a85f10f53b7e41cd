// The values that literals of the schema have in a model: defaults and enumerators.
import { Invalid, type Literal, QName, type ReadContext, textOf } from "@xsdbind/datatypes";
import { contextOf, type SimpleTypeComponent } from "@xsdbind/frontend";
import type { Context } from "../context.js";
import type { CustomTypes } from "../custom/custom-types.js";
import { data, record } from "../model/expressions.js";
import type { Enumerator, Expression } from "../model/model.js";
import { runtimeSymbol } from "../model/runtime-symbols.js";
import { acceptingMember, atomicOf } from "./representation.js";

/** The value of a literal as a field of this type holds it; undefined if the type does not take it, or a user's codec reads it. */
export function valueOfLiteral(
  { customs, schemaSet }: Context,
  type: SimpleTypeComponent,
  literal: Literal,
): Expression | undefined {
  return valueOfText(customs, type, textOf(literal), contextOf(literal, schemaSet.version));
}

function valueOfText(
  customs: CustomTypes,
  declared: SimpleTypeComponent,
  text: string,
  context: ReadContext,
): Expression | undefined {
  const type = acceptingMember(declared, text, context, (member) => customs.codecOf(member) !== undefined);
  const value = type.datatype.parse(text, context);
  if (value instanceof Invalid) return undefined;
  const codec = customs.codecOf(type);
  if (codec) {
    const argument = data(type.datatype.normalize(text));
    return codec.isStandard
      ? { kind: "call", callee: codec.symbol, method: "parse", arguments: [argument] }
      : undefined;
  }
  const { itemType } = type;
  if (itemType) {
    const items = type.datatype.normalize(text).split(" ").filter(Boolean);
    const values = items.map((item) => valueOfText(customs, itemType, item, context));
    return values.every((each) => each !== undefined) ? data(values) : undefined;
  }
  const { typeName, isValueClass } = atomicOf(type);
  if (isValueClass) {
    const input =
      value instanceof QName
        ? record({ namespace: value.namespace, local: value.local, prefix: value.prefix || undefined })
        : data(String(value));
    return { kind: "call", callee: runtimeSymbol(typeName), method: "from", arguments: [input] };
  }
  if (value instanceof Uint8Array) return { kind: "bytes", value };
  if (typeof value === "bigint") {
    if (typeName === "number") return data(Number(value));
    // A literal needs the target ES2020, and a schema's own type can hide the global `BigInt`.
    const callee = runtimeSymbol("integerAsBigint");
    return { kind: "call", callee, method: "parse", arguments: [data(String(value))] };
  }
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean"
    ? data(value)
    : undefined;
}

/** The enumerators that a type itself lists, if they are all strings or whole numbers. */
export function enumeratorsOf(
  context: Context,
  type: SimpleTypeComponent,
): Omit<Enumerator, "key">[] | undefined {
  if (context.customs.affects(type)) return undefined;
  const docs = new Map<string | number, string | undefined>();
  if (!type.base || (type.variety === "atomic" && !["string", "int"].includes(atomicOf(type).builtin)))
    return undefined;
  for (const { name, value: literal, documentation } of type.facets) {
    if (name !== "enumeration") continue;
    // One that another facet rules out can never be a value.
    const expression = valueOfLiteral(context, type, literal);
    if (!expression) continue;
    const value = expression.kind === "literal" ? expression.value : undefined;
    if (typeof value !== "string" && !(typeof value === "number" && Number.isSafeInteger(value)))
      return undefined;
    docs.set(value, docs.get(value) ?? documentation);
  }
  if (docs.size === 0) return undefined;
  return [...docs].map(([value, doc]) => ({ value, doc }));
}
