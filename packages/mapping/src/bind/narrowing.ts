// What a restriction changes in the fields that it inherits, as far as TypeScript can say it.
import { textOf } from "@xsdbind/datatypes";
import { isDerivedFrom, type TypeDefinition } from "@xsdbind/frontend";
import type { Context } from "../context.js";
import {
  extendsShape,
  heldTypeOf,
  isArrayField,
  type Member,
  type Shape,
  soleElementOf,
} from "../members/shape.js";
import type { Assignment, Property, TypeExpression } from "../model/model.js";
import { arrayType, globalType, keyOfType } from "../model/type-expressions.js";
import { enumeratorsOf } from "../values/literals.js";
import { ancestryOf, atomicOf } from "../values/representation.js";
import type { Properties } from "./properties.js";
import { complexValueType, simpleValueType } from "./value-types.js";

/** A field as some class declares it. */
export interface DeclaredField {
  readonly property: Property;
  /** The schema type that the property's type stands for, if it is just one. */
  readonly held: TypeDefinition | undefined;
}

export interface Narrowing {
  readonly declarations: readonly DeclaredField[];
  /** The fields whose type got narrower, as a constructor takes them. */
  readonly argumentProperties: readonly Property[];
  readonly required: readonly string[];
  readonly removed: readonly string[];
  readonly assignments: readonly Assignment[];
}

export function narrow(
  context: Context,
  properties: Properties,
  shape: Shape,
  inherited: ReadonlyMap<string, DeclaredField>,
): Narrowing {
  const declarations: DeclaredField[] = [];
  const argumentProperties: Property[] = [];
  const required: string[] = [];
  const removed: string[] = [];
  const assignments: Assignment[] = [];
  for (const [name, before] of shape.base?.members ?? []) {
    const member = shape.members.get(name);
    const declared = inherited.get(name);
    if (!declared || member === before) continue;
    const hadInitialValue = properties.initialValueOf(before) !== undefined;
    if (!member) {
      removed.push(name);
      if (isArrayField(before.field)) continue;
      declarations.push({
        property: { name, type: globalType("undefined"), optional: true, doc: "Not allowed in this type." },
        held: undefined,
      });
      if (hadInitialValue)
        assignments.push({ field: name, converter: undefined, fallback: undefined, remembersGiven: false });
      continue;
    }
    const narrower = narrowerType(context, member, declared.held);
    const type = narrower?.type ?? declared.property.type;
    const optional = declared.property.optional && properties.isOptional(member, "value");
    if (
      (narrower && keyOfType(type) !== keyOfType(declared.property.type)) ||
      optional !== declared.property.optional
    ) {
      const property = { ...properties.propertyOf(member, "value", type), optional };
      declarations.push({ property, held: narrower?.held ?? declared.held });
    }
    if (narrower) argumentProperties.push({ name, type, optional: true, doc: undefined });
    if (!properties.isOptional(member, "init") && properties.isOptional(before, "init")) required.push(name);
    if (
      initialValueKey(member) !== initialValueKey(before) &&
      (hadInitialValue || properties.initialValueOf(member))
    ) {
      assignments.push(properties.assignmentOf(member));
    }
  }
  return { declarations, argumentProperties, required, removed, assignments };
}

function initialValueKey(member: Member): string | undefined {
  const constraint =
    member.use?.valueConstraint ?? (member.isRequired ? soleElementOf(member)?.valueConstraint : undefined);
  return constraint && textOf(constraint.value);
}

/** A subclass, or a smaller enumeration of strings. */
function narrowerType(
  context: Context,
  member: Member,
  held: TypeDefinition | undefined,
): { held: TypeDefinition; type: TypeExpression } | undefined {
  const { field, use, terms } = member;
  const element = soleElementOf(member);
  const own = use?.declaration.type ?? element?.type;
  const isNillable =
    field.role === "elements" &&
    field.terms.some((term) => term.kind === "element" && (term.nillable || term.alternatives?.length));
  if (!own || !held || own === held || isNillable || (terms && terms.length > 1) || !heldTypeOf(field))
    return undefined;
  let type: TypeExpression | undefined;
  if (own.kind === "complexType" && held.kind === "complexType") {
    const base = context.shapes.get(held);
    if (base && extendsShape(context.shapes.get(own), base)) type = complexValueType(context, own, "value");
  } else if (own.kind === "simpleType" && held.kind === "simpleType" && isDerivedFrom(own, held)) {
    const isString = [own, held].every(
      (each) => each.variety === "atomic" && atomicOf(each).builtin === "string",
    );
    const isEnumerated = ancestryOf(own).some((each) => enumeratorsOf(context, each));
    if (isString && isEnumerated && !context.customs.affects(own))
      type = simpleValueType(context, own, "value");
  }
  return type && { held: own, type: isArrayField(field) ? arrayType(type) : type };
}
