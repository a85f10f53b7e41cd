import { allocateName } from "../names/allocate.js";
import { type ElementField, fieldsOf, type Shape } from "./shape.js";

/** Gives a type's open content a field. Only a document can tell where its elements stand among the others. */
export function withOpenContent(shape: Shape): Shape {
  const { content } = shape.type;
  const wildcard = content.kind === "elements" ? content.openContent?.wildcard : undefined;
  if (!wildcard) return shape;
  const fieldNames = new Set(shape.fieldNames);
  const field: ElementField = openFieldOf(shape.base) ?? {
    role: "elements",
    name: allocateName("openContent", fieldNames),
    isArray: true,
    holds: "one",
    hasText: false,
    isOpen: true,
    terms: [wildcard],
    documentation: "The elements that the schema leaves open.",
  };
  const members = new Map(shape.members).set(field.name, { field, isRequired: false, terms: [wildcard] });
  return { ...shape, members, fieldNames, order: undefined };
}

export function openFieldOf(shape: Shape | undefined): ElementField | undefined {
  return fieldsOf(shape, "elements").find(({ isOpen }) => isOpen);
}
