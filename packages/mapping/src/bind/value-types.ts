// The TypeScript types of the things that fields hold.
import type {
  ComplexTypeComponent,
  ElementDeclaration,
  SimpleTypeComponent,
  TypeDefinition,
  Wildcard,
} from "@xsdbind/frontend";
import type { Context } from "../context.js";
import { generatedClassOf, instanceClassOf } from "../custom/class-symbols.js";
import { alternativeClassesOf } from "../members/alternatives.js";
import { type ElementField, fieldsOf, occupantsOf, type Shape } from "../members/shape.js";
import type { ModuleSymbol, TypeExpression } from "../model/model.js";
import { builtinSymbol } from "../model/runtime-symbols.js";
import {
  arrayType,
  globalType,
  intersectionType,
  literalType,
  objectType,
  property,
  runtimeType,
  symbolType,
  unionOfDistinct,
  unionType,
} from "../model/type-expressions.js";
import { entryOf } from "../tables.js";
import { hasAttributes, isAnyType, requiresAttribute } from "../type-facts.js";
import { enumeratorsOf } from "../values/literals.js";
import { ancestryOf, atomicOf } from "../values/representation.js";

/** "value" is what a field holds, "init" what a literal may have, "args" what a constructor takes. */
export type View = "value" | "init" | "args";

const ANY_ELEMENT = runtimeType("AnyElement");
const NULL = globalType("null");
const XML_TEXT = runtimeType("XmlText");

/** The built-in type with which a constructor converts input; a union's members would be a guess. */
export function converterOf(context: Context, type: TypeDefinition): ModuleSymbol | undefined {
  if (type.kind === "complexType" || type.variety === "union" || context.customs.codecOf(type))
    return undefined;
  if (type.itemType) return converterOf(context, type.itemType);
  const { builtin, inputName } = atomicOf(type);
  return inputName === undefined ? undefined : builtinSymbol(builtin);
}

export function simpleValueType(context: Context, type: SimpleTypeComponent, view: View): TypeExpression {
  const strict = strictValueType(context, type, view);
  return view === "init" && context.options.looseInit ? withText(context, type, strict) : strict;
}

/** Adds the XML text of the whole value, and that of each item of a list. */
function withText(context: Context, type: SimpleTypeComponent, strict: TypeExpression): TypeExpression {
  if (context.customs.codecOf(type)) return unionType([strict, XML_TEXT]);
  if (type.itemType) return unionType([arrayType(simpleValueType(context, type.itemType, "init")), XML_TEXT]);
  if (type.variety === "union") return unionType([strict, XML_TEXT]);
  const { builtin, isValueClass } = atomicOf(type);
  const isAnyString = builtin === "string" && !ancestryOf(type).some((each) => enumeratorsOf(context, each));
  return isValueClass || isAnyString ? strict : unionType([strict, XML_TEXT]);
}

function strictValueType(context: Context, type: SimpleTypeComponent, view: View): TypeExpression {
  const takesInput =
    view === "init"
      ? takesMoreThanValues(context, type)
      : view === "args" && converterOf(context, type) !== undefined;
  const symbol = context.symbols.find(type, "type");
  return symbol && !takesInput ? symbolType(symbol) : structureOf(context, type, takesInput ? view : "value");
}

function takesMoreThanValues(context: Context, type: SimpleTypeComponent): boolean {
  if (context.customs.codecOf(type)) return false;
  if (type.itemType) return takesMoreThanValues(context, type.itemType);
  return type.variety === "union"
    ? type.memberTypes.some((member) => takesMoreThanValues(context, member))
    : converterOf(context, type) !== undefined;
}

/** The type of a simple type's values, spelt out one level. */
export function structureOf(context: Context, type: SimpleTypeComponent, view: View): TypeExpression {
  const codec = context.customs.codecOf(type);
  if (codec) return codec.valueType;
  const enumerators = enumeratorsOf(context, type);
  if (enumerators) return unionType(enumerators.map(({ value }) => literalType(value)));
  const { base, itemType, memberTypes } = type;
  const keepsBaseType =
    type.variety !== "atomic" || (base && atomicOf(base).builtin === atomicOf(type).builtin);
  if (base && !base.isBuiltin && type.derivation === "restriction" && keepsBaseType)
    return simpleValueType(context, base, view);
  if (itemType) return arrayType(simpleValueType(context, itemType, view));
  if (type.variety === "union")
    return unionType(memberTypes.map((member) => simpleValueType(context, member, view)));
  const { typeName, isValueClass, inputName } = atomicOf(type);
  if (view !== "value" && inputName !== undefined) return runtimeType(inputName);
  return isValueClass ? runtimeType(typeName) : globalType(typeName);
}

/** Thousands of fields share a few of these. */
const complexValueTypes = new WeakMap<
  Shape,
  Partial<Record<"value" | "init" | "looseInit", TypeExpression>>
>();

export function complexValueType(context: Context, type: ComplexTypeComponent, view: View): TypeExpression {
  if (isAnyType(type)) return ANY_ELEMENT;
  const shape = entryOf(context.shapes, type);
  let known = complexValueTypes.get(shape);
  if (!known) complexValueTypes.set(shape, (known = {}));
  const init = context.options.looseInit ? "looseInit" : "init";
  return (known[view === "init" ? init : "value"] ??= instanceType(context, type, view));
}

function instanceType(context: Context, type: ComplexTypeComponent, view: View): TypeExpression {
  const { symbols } = context;
  const instance = instanceClassOf(context, type);
  if (context.skeletons) return symbolType(instance, globalType("unknown"));
  if (view !== "init") return symbolType(instance);
  const members = [symbolType(instance)];
  if (!type.abstract) members.push(symbolType(symbols.get(type, "init")));
  const subtypeInit = symbols.find(type, "subtypeInit");
  if (subtypeInit) members.push(symbolType(subtypeInit));
  const bare = context.options.looseInit ? bareValueOf(entryOf(context.shapes, type)) : undefined;
  return bare ? unionType([...members, simpleValueType(context, bare, view)]) : unionOfDistinct(members);
}

/** The type of the simple content, if that alone can stand for an object. */
function bareValueOf(shape: Shape): SimpleTypeComponent | undefined {
  return shape.type.abstract || requiresAttribute(shape.type) ? undefined : fieldsOf(shape, "value")[0]?.type;
}

export function elementValueType(context: Context, element: ElementDeclaration, view: View): TypeExpression {
  const { type, nillable } = element;
  if (type.kind === "simpleType") {
    const value = simpleValueType(context, type, view);
    return nillable ? unionType([value, NULL]) : value;
  }
  const classes = context.skeletons ? undefined : alternativeClassesOf(element);
  const present = classes
    ? unionType(classes.map((each) => alternativeType(context, each, each === type, view)))
    : complexValueType(context, type, view);
  if (!nillable) return present;
  if (context.skeletons && hasAttributes(type)) return present;
  if (!hasAttributes(type)) return unionType([present, NULL]);
  const holder = symbolType(
    view === "init" ? context.symbols.get(type, "init") : generatedClassOf(context, type),
  );
  const takesNull = view === "init" && !requiresAttribute(type);
  return unionType([
    present,
    runtimeType("Nil", holder, attributeKeys(context, type)),
    ...(takesNull ? [NULL] : []),
  ]);
}

/** A literal must name any other type than the declared one, since its keys are checked before a test has chosen. */
function alternativeType(
  context: Context,
  type: ComplexTypeComponent,
  isDeclared: boolean,
  view: View,
): TypeExpression {
  if (isDeclared || view !== "init") return complexValueType(context, type, view);
  return unionType([complexValueType(context, type, "value"), taggedInit(context, type)]);
}

/** The literal form of a type, with the `$type` that names it. */
export function taggedInit({ tags, symbols }: Context, type: ComplexTypeComponent): TypeExpression {
  const tag = objectType([property("$type", literalType(entryOf(tags, type)))]);
  return intersectionType([tag, symbolType(symbols.get(type, "init"))]);
}

/** The names of the fields that a nil element keeps. */
export function attributeKeys({ shapes }: Context, type: ComplexTypeComponent): TypeExpression {
  const shape = entryOf(shapes, type);
  const fields = [...fieldsOf(shape, "attribute"), ...fieldsOf(shape, "anyAttributes")];
  return unionType(fields.map(({ name }) => literalType(name)));
}

export function itemType(kind: string, value: TypeExpression): TypeExpression {
  return objectType([property("kind", literalType(kind)), property("value", value)]);
}

/** The union of `{ kind, value }` for these elements themselves. */
export function itemsType(
  context: Context,
  elements: readonly ElementDeclaration[],
  view: View,
): TypeExpression {
  return unionType(
    elements.map((each) => itemType(context.kinds.kindOf(each), elementValueType(context, each, view))),
  );
}

/** The union of `{ kind, value }` for all that can stand at these terms. */
export function termItemsType(
  context: Context,
  terms: readonly (ElementDeclaration | Wildcard)[],
  view: View,
): TypeExpression {
  return unionType(
    terms.map((term) => {
      if (term.kind === "wildcard") return itemType("#any", ANY_ELEMENT);
      const alias = context.symbols.find(term, view === "init" ? "init" : "type");
      return alias ? symbolType(alias) : itemsType(context, occupantsOf(term), view);
    }),
  );
}

/** The type of one value of an element field. */
export function entryType(context: Context, field: ElementField, view: View): TypeExpression {
  const { terms } = field;
  // A constructor does not look inside items.
  const itemView = view === "args" ? "value" : view;
  if (field.holds === "items")
    return symbolType(context.symbols.get(field, view === "init" ? "init" : "type"));
  if (field.holds === "substitutes") return termItemsType(context, terms, itemView);
  return unionType(
    terms.map((term) => (term.kind === "wildcard" ? ANY_ELEMENT : elementValueType(context, term, view))),
  );
}
