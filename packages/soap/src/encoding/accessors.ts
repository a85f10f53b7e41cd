// Finds the declarations of the accessors in an encoded value, and gives them the order of the schema.
import { AnyElement, type ElementPlan, type ExpandedName, type Field, type TypePlan } from "@xsdbind/runtime";
import { isWhitespace, XSI_NAMESPACE } from "@xsdbind/xml";
import { checkIsList, claimsToBeArray, itemTypeOf } from "./arrays.js";
import { declarationIn, itemOf, membersOf, repeatedMemberOf } from "./members.js";
import type { References } from "./references.js";
import { isNil, RPC_1_2 } from "./vocabulary.js";

/** An element as the engine is to see it. */
export interface Accessor {
  readonly element: AnyElement;
  /** The element itself, or the one that it refers to. */
  readonly value: AnyElement;
  readonly declaration?: ElementPlan | undefined;
  /** What its array says of the items' type. */
  readonly impliedType?: ExpandedName | undefined;
  /** Set on the body's root, which keeps its own name for the reader of literal bodies to judge. */
  readonly rootOf?: "request" | "response" | undefined;
  /** Its content, if that is not for its type to decide. */
  readonly content?: readonly Content[] | undefined;
}

export type Content = Accessor | string;

/** The children of a value, given the type that the engine will use for it. */
export function contentOf(accessor: Accessor, type: TypePlan | undefined, references: References): Content[] {
  const { value } = accessor;
  const hasNoContent = type !== undefined && isNil(value);
  if (type?.content === "elements" && !hasNoContent) {
    const strayText = value.children.filter((child) => typeof child === "string");
    const item = itemOf(type) ?? (claimsToBeArray(value) ? repeatedMemberOf(type) : undefined);
    const children = item ? itemsIn(value, item, references) : membersIn(accessor, type, references);
    return [...strayText.filter((text) => !isWhitespace(text)), ...children];
  }
  const impliedType = itemTypeOf(value);
  return value.children.flatMap((child): Content[] => {
    if (typeof child === "string") return hasNoContent && isWhitespace(child) ? [] : [child];
    if (!(child instanceof AnyElement)) return [];
    const declaration = type && declarationIn(type, child);
    return [{ element: child, value: references.valueOf(child), declaration, impliedType }];
  });
}

/** The names of items are not significant (SOAP 1.1, 5.4.2). */
function itemsIn(array: AnyElement, declaration: ElementPlan, references: References): Accessor[] {
  const items = array.elements();
  checkIsList(array, items);
  const impliedType = itemTypeOf(array);
  return items.map((element) => ({ element, value: references.valueOf(element), declaration, impliedType }));
}

function membersIn({ value, rootOf }: Accessor, type: TypePlan, references: References): Accessor[] {
  const fields = membersOf(type);
  const members = value.elements().flatMap((element): Accessor[] => {
    if (rootOf === "response" && element.namespace === RPC_1_2) return [];
    const declaration = declarationIn(type, element);
    const member = references.valueOf(element);
    // Axis may write the values of a repeated element as one array.
    if (declaration && fields.get(declaration)?.isArray && isStrayArray(member, declaration.type))
      return itemsIn(member, declaration, references);
    return [{ element, value: member, declaration }];
  });
  const present = new Set(members.map(({ declaration }) => declaration));
  const absent = [...fields.keys()].filter((each) => !present.has(each));
  // The name of the return value is not significant (SOAP 1.1, 7.1).
  if (rootOf === "response" && members[0] && !members[0].declaration && absent[0] === [...fields.keys()][0])
    members[0] = { ...members[0], declaration: absent.shift() };

  // An accessor that is omitted and one that is nil say the same (SOAP 1.1, 5.5), and the schema may allow just one.
  const omitted = absent.filter((each) => each.nillable && isRequired(fields.get(each)));
  references.spend(omitted.length, value);
  const kept = members.filter(
    ({ value: member, declaration }) =>
      !declaration || declaration.nillable || !isNil(member) || isRequired(fields.get(declaration)),
  );
  return inSchemaOrder([...kept, ...omitted.map((each) => nilFor(each, value))], type);
}

function isStrayArray(value: AnyElement, declared: TypePlan): boolean {
  return claimsToBeArray(value) && !repeatedMemberOf(declared) && declared.content !== "mixed";
}

function isRequired(field: Field | undefined): boolean {
  return field !== undefined && !field.isOptional && !field.isTagged;
}

function nilFor(declaration: ElementPlan, { namespaces }: AnyElement): Accessor {
  const attributes = [{ namespace: XSI_NAMESPACE, name: "nil", value: "true" }];
  const element = new AnyElement({ name: declaration.local, attributes, namespaces });
  return { element, value: element, declaration };
}

/** The members of a struct are told apart by name alone (SOAP 1.1, 5.4.1). */
function inSchemaOrder(members: Accessor[], type: TypePlan): Accessor[] {
  if (type.keepsOrder) return members;
  const fields = membersOf(type);
  const elsewhere = type.model.wildcardTerms[0]?.child.field.position ?? type.fields.length;
  const positionOf = ({ declaration }: Accessor): number =>
    (declaration && fields.get(declaration)?.position) ?? elsewhere;
  return members.toSorted((a, b) => positionOf(a) - positionOf(b));
}
