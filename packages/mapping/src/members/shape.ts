import type {
  AttributeUse,
  ComplexTypeComponent,
  ElementDeclaration,
  SimpleTypeComponent,
  TypeDefinition,
  Wildcard,
} from "@xsdbind/frontend";
import type { GroupNode, LeafNode } from "./content-tree.js";

/** A field of child elements. The types that inherit it share this object. */
export interface ElementField {
  readonly role: "elements";
  readonly name: string;
  readonly isArray: boolean;
  /** "items" is the array of a repeated group or of mixed content; "substitutes" is a head's field. */
  readonly holds: "one" | "substitutes" | "items";
  readonly hasText: boolean;
  /** It holds open content, which has no place among the particles. */
  readonly isOpen?: true;
  /** What the type that introduces it puts into it. */
  readonly terms: readonly (ElementDeclaration | Wildcard)[];
  readonly documentation: string | undefined;
}

export interface AttributeField {
  readonly role: "attribute";
  readonly name: string;
  /** As first declared, which fixes the representation. */
  readonly use: AttributeUse;
}

interface ValueField {
  readonly role: "value";
  readonly name: string;
  readonly type: SimpleTypeComponent;
}

interface AnyAttributesField {
  readonly role: "anyAttributes";
  readonly name: string;
}

export type Field = ElementField | AttributeField | ValueField | AnyAttributesField;

/** What one type makes of a field. */
export interface Member {
  readonly field: Field;
  /** Every valid document has it. */
  readonly isRequired: boolean;
  /** The attribute use in effect. */
  readonly use?: AttributeUse;
  /** What can be in an element field here. */
  readonly terms?: readonly (ElementDeclaration | Wildcard)[];
}

/** Where the elements of a leaf go. */
export interface Destination {
  readonly field: ElementField;
  /** The representation to keep, in a restriction. */
  readonly as?: TypeDefinition | "any" | undefined;
}

/** The fields of a complex type, and how its content fills them. */
export interface Shape {
  readonly type: ComplexTypeComponent;
  /** Undefined if the class has no base class; that is also so for a restriction that breaks its base's fields. */
  readonly base: Shape | undefined;
  /** By field name: the inherited ones first, without those that a restriction removed. */
  readonly members: ReadonlyMap<string, Member>;
  /** The names of all fields of the class, the removed ones too. */
  readonly fieldNames: ReadonlySet<string>;
  /** The content that the type itself states. */
  readonly tree: GroupNode | undefined;
  readonly destinations: ReadonlyMap<LeafNode, Destination>;
  /** The element fields as they are written; undefined if only a document can tell. */
  readonly order: readonly ElementField[] | undefined;
  /** The element fields as the whole content model first names them. */
  readonly firstNamed: readonly ElementField[];
}

export function fieldsOf<Role extends Field["role"]>(
  shape: Shape | undefined,
  role: Role,
): Extract<Field, { role: Role }>[] {
  const fields: Field[] = [];
  shape?.members.forEach(({ field }) => field.role === role && fields.push(field));
  return fields as Extract<Field, { role: Role }>[];
}

/** The elements that can stand where this one is declared. */
export function occupantsOf(element: ElementDeclaration): ElementDeclaration[] {
  return element.abstract && element.substitutes.length > 0
    ? [...element.substitutes]
    : [element, ...element.substitutes];
}

/** The arrays of `{ kind, value }` that a type introduces. */
export function ownItemFields(
  type: TypeDefinition,
  shapes: ReadonlyMap<ComplexTypeComponent, Shape>,
): ElementField[] {
  const shape = type.kind === "complexType" ? shapes.get(type) : undefined;
  return fieldsOf(shape, "elements").filter(
    ({ holds, name }) => holds === "items" && !shape?.base?.fieldNames.has(name),
  );
}

/** The one element that a field holds, if it is not an array of items or a wildcard. */
export function soleElementOf({ field, terms = [] }: Member): ElementDeclaration | undefined {
  const [term] = terms;
  return field.role === "elements" && field.holds === "one" && term?.kind === "element" ? term : undefined;
}

/** The type that decides a field's representation. */
export function heldTypeOf(field: Field): TypeDefinition | undefined {
  if (field.role === "attribute") return field.use.declaration.type;
  if (field.role === "value") return field.type;
  return field.role === "elements"
    ? soleElementOf({ field, isRequired: false, terms: field.terms })?.type
    : undefined;
}

export function isArrayField(field: Field): boolean {
  return field.role === "anyAttributes" || (field.role === "elements" && field.isArray);
}

/** Whether `derived` is `base`, or has it among its base classes. */
export function extendsShape(derived: Shape | undefined, base: Shape | undefined): boolean {
  for (let shape = derived; shape; shape = shape.base) if (shape === base) return true;
  return false;
}
