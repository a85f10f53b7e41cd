// How one member of a type shows in its class, its literal form and its constructor.
import { textOf } from "@xsdbind/datatypes";
import type { AttributeUse, ValueConstraint } from "@xsdbind/frontend";
import type { Context } from "../context.js";
import { type Field, heldTypeOf, isArrayField, type Member, soleElementOf } from "../members/shape.js";
import { data } from "../model/expressions.js";
import type { Assignment, Expression, Property, TypeExpression } from "../model/model.js";
import { arrayType, runtimeType } from "../model/type-expressions.js";
import { valueOfLiteral } from "../values/literals.js";
import { describeConstraint, describeFacets, documentationOf, inCode, summaryOf } from "./documentation.js";
import { converterOf, entryType, simpleValueType, type View } from "./value-types.js";

export class Properties {
  private readonly context: Context;
  /** Attributes whose default some restriction takes away, so that a field of theirs can be undefined. */
  private readonly losingDefault = new Set<Field>();

  constructor(context: Context) {
    this.context = context;
    for (const { base, members } of context.shapes.values()) {
      for (const { field, use } of base?.members.values() ?? []) {
        const own = members.get(field.name)?.use;
        if (use?.valueConstraint && !own?.valueConstraint && !own?.required) this.losingDefault.add(field);
      }
    }
  }

  /** What a field holds when nothing is given for it, empty arrays aside. */
  initialValueOf(member: Member): Expression | undefined {
    const constraint = valueConstraintOf(member);
    const held = heldTypeOf(member.field);
    if (!constraint || held?.kind !== "simpleType") return undefined;
    const declared = member.use?.declaration.type ?? soleElementOf(member)?.type;
    const text = declared?.kind === "simpleType" ? declared.datatype.normalize(textOf(constraint.value)) : "";
    const literal = typeof constraint.value === "string" ? text : { ...constraint.value, text };
    return valueOfLiteral(this.context, held, literal);
  }

  isOptional(member: Member, view: View): boolean {
    if (view !== "value") return !member.isRequired || this.initialValueOf(member) !== undefined;
    if (member.isRequired || isArrayField(member.field)) return false;
    return this.losingDefault.has(member.field) || this.initialValueOf(member) === undefined;
  }

  /** Whether a literal may say `null` for a member that is absent. */
  takesNull({ field, isRequired }: Member): boolean {
    if (!this.context.options.looseInit || isRequired) return false;
    const holdsNil =
      field.role === "elements" &&
      field.holds === "one" &&
      field.terms.some((term) => term.kind === "element" && term.nillable);
    return !holdsNil;
  }

  typeOf(field: Field, view: View): TypeExpression {
    if (field.role === "anyAttributes") return arrayType(runtimeType("AnyAttribute"));
    if (field.role === "value") return simpleValueType(this.context, field.type, view);
    if (field.role === "attribute") return simpleValueType(this.context, field.use.declaration.type, view);
    const entry = entryType(this.context, field, view);
    return field.isArray ? arrayType(entry) : entry;
  }

  propertyOf(member: Member, view: View, type: TypeExpression = this.typeOf(member.field, view)): Property {
    const doc = view === "value" ? describeMember(member) : summaryOf(documentationOf(ownWordsOf(member)));
    return { name: member.field.name, type, optional: this.isOptional(member, view), doc };
  }

  assignmentOf(member: Member): Assignment {
    const { field, use } = member;
    const held = heldTypeOf(field);
    const initialValue = this.initialValueOf(member);
    return {
      field: field.name,
      converter: held && converterOf(this.context, held),
      fallback: isArrayField(field) ? data([]) : initialValue,
      remembersGiven: initialValue !== undefined && use?.required === false,
    };
  }
}

function valueConstraintOf(member: Member): ValueConstraint | undefined {
  if (member.use) return member.use.valueConstraint;
  const constraint = soleElementOf(member)?.valueConstraint;
  const isImplied = member.isRequired && member.terms?.length === 1 && !isArrayField(member.field);
  return isImplied && constraint?.kind === "fixed" ? constraint : undefined;
}

function ownWordsOf({ field, use }: Member): string | undefined {
  return field.role === "elements" ? field.documentation : use && wordsOfUse(use);
}

function wordsOfUse(use: AttributeUse): string | undefined {
  return use.documentation ?? use.declaration.documentation;
}

function describeMember(member: Member): string | undefined {
  const { field, use } = member;
  if (field.role === "anyAttributes") return "The attributes that the schema leaves open.";
  if (field.role === "elements" && field.hasText) return "Text and elements, in document order.";
  const element = soleElementOf(member);
  const declaration = use?.declaration ?? element;
  const type = declaration?.type ?? heldTypeOf(field);
  const facts = [
    declaration && declaration.name !== field.name && `The ${declaration.kind} ${inCode(declaration.name)}.`,
    type && describeFacets(type),
    describeConstraint(use?.valueConstraint ?? element?.valueConstraint),
  ];
  return documentationOf(ownWordsOf(member), facts.filter(Boolean).join(" "));
}
