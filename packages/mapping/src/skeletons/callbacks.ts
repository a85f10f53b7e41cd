import { type ElementDeclaration, nameKey, type TypeDefinition } from "@xsdbind/frontend";
import { documentationOf, summaryOf } from "../bind/documentation.js";
import { simpleValueType } from "../bind/value-types.js";
import type { Context } from "../context.js";
import { type AttributeField, type Field, occupantsOf, type Shape } from "../members/shape.js";
import type { TypeExpression } from "../model/model.js";
import { globalType, runtimeType, unionType } from "../model/type-expressions.js";
import { allocateNames, type NameRequest } from "../names/allocate.js";
import { RESERVED_FIELDS } from "../names/reserved.js";
import { entryOf, groupBy } from "../tables.js";
import { hasAttributes, isAnyType } from "../type-facts.js";
import type { Callback } from "./model.js";

/** What every skeleton has, and the callbacks whose names are fixed. */
const RESERVED_CALLBACKS: ReadonlySet<string> = new Set([
  ...RESERVED_FIELDS,
  ..."pre post nil readContent $forward $children".split(" "),
]);

/** A callback, and what it stands for. */
export interface Listening {
  readonly callback: Callback;
  /** Identifies the member among those of a type and its bases. */
  readonly key: string;
  readonly element?: ElementDeclaration;
  readonly attribute?: AttributeField;
}

type Unnamed = Omit<Listening, "callback"> & {
  readonly callback: Omit<Callback, "name">;
  readonly candidates: readonly string[];
};

const UNKNOWN = globalType("unknown");
const PLAIN = { xmlName: undefined, takesKind: false, parsers: [], takesValues: true, doc: undefined };

export function fixedCallback(
  role: "value" | "text" | "any" | "anyAttribute",
  type: TypeExpression,
): Callback {
  return { ...PLAIN, name: role, role, type };
}

/** The callbacks that a type adds to the inherited ones: one for each name, wherever and however often it stands. */
export function callbacksOf(context: Context, shape: Shape, inherited: readonly Listening[]): Listening[] {
  const known = new Set(
    inherited.flatMap(({ key, element }) => [
      key,
      ...(shape.type.derivation === "restriction" && element ? element.substitutes.map(nameKey) : []),
    ]),
  );
  const wanted = [
    ...elementCallbacks(context, shape),
    ...[...shape.members.values()].flatMap(({ field }) => otherCallbacks(context, field)),
  ];
  const own = [...new Map(wanted.map((each) => [each.key, each])).values()].filter(
    ({ key }) => !known.has(key),
  );
  const namer = context.namerFor(shape.type.document);
  const requests = own.map((each): NameRequest<Unnamed> => ({
    key: each,
    candidates: each.candidates.map((name) => namer.avoiding(RESERVED_CALLBACKS, name)),
    rank: each.callback.xmlName === undefined ? 0 : each.element ? 1 : 2,
    tieBreak: each.key,
  }));
  const names = allocateNames(requests, new Set(inherited.map(({ callback }) => callback.name)));
  return own.map((each) => ({ ...each, callback: { ...each.callback, name: entryOf(names, each) } }));
}

function fixed(role: "value" | "text" | "any" | "anyAttribute", type: TypeExpression): Unnamed {
  return { key: `#${role}`, candidates: [role], callback: fixedCallback(role, type) };
}

function otherCallbacks(context: Context, field: Field): Unnamed[] {
  if (field.role === "value") return [fixed("value", simpleValueType(context, field.type, "value"))];
  if (field.role === "anyAttributes") return [fixed("anyAttribute", runtimeType("AnyAttribute"))];
  if (field.role === "elements" && field.isOpen) return [fixed("any", runtimeType("AnyElement"))];
  if (field.role === "elements") return field.hasText ? [fixed("text", globalType("string"))] : [];
  const { declaration, documentation } = field.use;
  const doc = summaryOf(documentationOf(documentation ?? declaration.documentation));
  const callback = {
    ...PLAIN,
    ...deliveryOf(context, [declaration.type]),
    role: "attribute" as const,
    xmlName: declaration.name,
    doc,
  };
  return [
    {
      key: `@${nameKey(declaration)}`,
      attribute: field,
      candidates: [field.name, `${field.name}Attribute`],
      callback,
    },
  ];
}

function elementCallbacks(context: Context, { destinations, type }: Shape): Unnamed[] {
  const leaves = [...destinations].map(([leaf, destination]) => ({ ...leaf, ...destination }));
  const hasWildcard = leaves.some(({ term, as }) => term.kind === "wildcard" || as === "any");
  const declared = leaves.flatMap(({ term, ...rest }) =>
    term.kind === "element" && rest.as !== "any" ? [{ term, ...rest }] : [],
  );
  const callbacks = [...groupBy(declared, ({ term }) => nameKey(term))].flatMap(([key, all]): Unnamed[] => {
    const [first] = all;
    if (!first) return [];
    const { term: element, field } = first;
    const occupants = all.flatMap(({ term }) => occupantsOf(term));
    const delivery = deliveryOf(
      context,
      occupants.map((each) => each.type),
    );
    const canBeNull =
      occupants.some((each) => each.nillable && !hasAttributes(each.type)) && delivery.type !== UNKNOWN;
    const name =
      field.holds === "items" ? context.namerFor(type.document).field(element.name, "sequence") : field.name;
    const callback = {
      ...delivery,
      role: "element" as const,
      xmlName: element.name,
      type: canBeNull ? unionType([delivery.type, globalType("null")]) : delivery.type,
      takesKind: element.substitutes.length > 0,
      doc: summaryOf(documentationOf(first.documentation)),
    };
    return [{ key, element, candidates: [name, `${name}Element`], callback }];
  });
  return hasWildcard ? [...callbacks, fixed("any", runtimeType("AnyElement"))] : callbacks;
}

/** How values of these types reach a callback. A mapped simple type has a parser only if it is the one type there. */
function deliveryOf(
  context: Context,
  all: readonly TypeDefinition[],
): Pick<Callback, "type" | "parsers" | "takesValues"> {
  const { symbols, mapped } = context;
  const types = [...new Set(all)];
  const isParsed = (type: TypeDefinition): boolean =>
    type.kind === "complexType" ? !isAnyType(type) : types.length === 1 && mapped.has(type);
  const valueTypes = types.map((type) => {
    if (isParsed(type)) return mapped.get(type)?.argument ?? UNKNOWN;
    return type.kind === "simpleType" ? simpleValueType(context, type, "value") : runtimeType("AnyElement");
  });
  const parsed = new Set(types.filter(isParsed));
  return {
    type: valueTypes.includes(UNKNOWN) ? UNKNOWN : unionType(valueTypes),
    parsers: [...parsed]
      .filter((type) => !hasBaseClassAmong(context, type, parsed))
      .map((type) => symbols.get(type, "class")),
    takesValues: parsed.size < types.length,
  };
}

function hasBaseClassAmong(
  { shapes }: Context,
  type: TypeDefinition,
  others: ReadonlySet<TypeDefinition>,
): boolean {
  for (let base = type.kind === "complexType" ? shapes.get(type)?.base : undefined; base; base = base.base) {
    if (others.has(base.type)) return true;
  }
  return false;
}
