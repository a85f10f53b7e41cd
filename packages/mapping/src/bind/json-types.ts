// The types of `--json-types`, which follow the runtime's `TreeWriter`. They are aliases, since TypeScript takes no
// interface for a JSON value.
import type {
  ComplexTypeComponent,
  ElementDeclaration,
  SimpleTypeComponent,
  TypeDefinition,
  Wildcard,
} from "@xsdbind/frontend";
import type { Context } from "../context.js";
import { instanceClassOf } from "../custom/class-symbols.js";
import { hasCustomClass } from "../layout/class-modules.js";
import { alternativeClassesOf } from "../members/alternatives.js";
import { choicesOf } from "../members/choices.js";
import {
  type Destination,
  type ElementField,
  type Member,
  occupantsOf,
  ownItemFields,
  type Shape,
} from "../members/shape.js";
import type { Binding, ModuleSymbol, Property, TypeExpression } from "../model/model.js";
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
import { kindsOfRoots } from "../names/kinds.js";
import { entryOf } from "../tables.js";
import { hasAttributes, isAnyType, isNameable, requiresAttribute } from "../type-facts.js";
import { haveSameRepresentation } from "../values/representation.js";
import { simpleJson, simpleJsonStructure } from "./json-simple-types.js";
import { Properties } from "./properties.js";
import { attributeKeys, itemType } from "./value-types.js";

type Term = ElementDeclaration | Wildcard;

const ANY_ELEMENT = runtimeType("AnyElementJson");
const NULL = globalType("null");
const ROUND_TRIP = optionalProperty("$xml", runtimeType("RoundTripJson"));

/** Binds the JSON form of types, bases first, and of elements. */
export class JsonTypes {
  private readonly context: Context;
  private readonly properties: Properties;
  private readonly combinations = new Map<Shape | undefined, number>();

  constructor(context: Context) {
    this.context = context;
    this.properties = new Properties(context);
  }

  bindType(type: TypeDefinition): Binding[] {
    const { context } = this;
    const { symbols } = context;
    const bind = (owner: TypeDefinition | ElementField, json: TypeExpression): Binding =>
      jsonAlias(symbols.get(owner, "json"), symbols.get(owner, "type").name, json);
    if (type.kind === "simpleType") return [bind(type, simpleJsonStructure(context, type))];
    const items = ownItemFields(type, context.shapes).map((field) => {
      const text = field.hasText ? [itemType("#text", globalType("string"))] : [];
      const terms = entryOf(context.kinds.termsByField, field);
      return bind(field, unionType([...text, ...terms.map((term) => this.items(term))]));
    });
    const fields = this.fields(entryOf(context.shapes, type));
    const symbol = symbols.find(type, "fieldsJson");
    if (!symbol) return [bind(type, fields), ...items];
    const family = this.familyOf(type).map((each) => this.tagged(each, type, this.content(each)));
    const doc = `The fields of {@link ${symbols.get(type, "json").name}}, without those of subtypes.`;
    return [
      bind(type, unionOfDistinct(family)),
      { kind: "alias", symbol, doc, type: fields, isOptIn: true },
      ...items,
    ];
  }

  /** The union of an element's substitutes, if it has any. */
  bindElement(element: ElementDeclaration): Binding[] {
    const { symbols, kinds } = this.context;
    const symbol = symbols.find(element, "json");
    if (!symbol) return [];
    const items = occupantsOf(element).map((each) => jsonItem(kinds.kindOf(each), this.element(each)));
    return [jsonAlias(symbol, symbols.get(element, "type").name, unionType(items))];
  }

  bindAnyRoot(symbol: ModuleSymbol): Binding {
    const roots = [...kindsOfRoots(this.context)].map(([root, kind]) => jsonItem(kind, this.element(root)));
    return jsonAlias(symbol, "AnyRoot", unionOfDistinct(roots));
  }

  /** `as` is the representation that a restriction must keep. */
  element(element: ElementDeclaration, as?: Destination["as"]): TypeExpression {
    const { type, nillable } = element;
    if (as === "any" || (as && isAnyType(as))) return ANY_ELEMENT;
    const held = as?.kind === "simpleType" ? as : type;
    if (held.kind === "simpleType") {
      const value = this.simple(type, held);
      return nillable ? unionType([value, NULL]) : value;
    }
    const classes = alternativeClassesOf(element);
    const family = (): ComplexTypeComponent[] => [
      ...new Set((classes ?? [held]).flatMap((each) => this.familyOf(each))),
    ];
    const declared = isAnyType(held) ? ANY_ELEMENT : symbolType(this.context.symbols.get(held, "json"));
    const present = classes
      ? unionType(family().map((each) => this.tagged(each, held, this.content(each))))
      : declared;
    if (!nillable) return present;
    if (!hasAttributes(held)) return unionType([present, NULL]);
    const nils = family().map((each) =>
      this.tagged(each, held, runtimeType("NilJson", this.fieldsOf(each), attributeKeys(this.context, each))),
    );
    // A literal may say `null` where no attribute is needed.
    return unionType([present, ...nils, ...(requiresAttribute(held) ? [] : [NULL])]);
  }

  /** The types that a value of this type can have. */
  private familyOf(head: ComplexTypeComponent): ComplexTypeComponent[] {
    const family = [head];
    for (const type of family) family.push(...this.context.hierarchy.subtypesOf(type));
    return family.filter((type) => !type.abstract && (type === head || isNameable(type)));
  }

  /** `$type` is stored just if the type is not the declared one. */
  private tagged(
    type: ComplexTypeComponent,
    declared: ComplexTypeComponent,
    json: TypeExpression,
  ): TypeExpression {
    const tag =
      type === declared
        ? optionalProperty("$type", globalType("never"))
        : property("$type", literalType(entryOf(this.context.tags, type)));
    return intersectionType([objectType([tag]), json]);
  }

  private fieldsOf(type: ComplexTypeComponent): TypeExpression {
    const { symbols } = this.context;
    return symbolType(symbols.find(type, "fieldsJson") ?? symbols.get(type, "json"));
  }

  /** Only the type checker can tell whether a user's class keeps its own content. */
  private content(type: ComplexTypeComponent): TypeExpression {
    const { context } = this;
    if (!hasCustomClass(entryOf(context.shapes, type), context.customs)) return this.fieldsOf(type);
    return runtimeType(
      "CustomJson",
      symbolType(instanceClassOf(context, type)),
      this.fieldsOf(type),
      attributeKeys(context, type),
    );
  }

  /** An extension adds to the fields of its base. A restriction states all of its own. */
  private fields(shape: Shape): TypeExpression {
    const base = shape.type.derivation === "extension" ? shape.base : undefined;
    const { choices, combinations } = choicesOf(shape, this.combinations.get(base) ?? 1);
    this.combinations.set(shape, combinations);
    const own = new Map<string, Property>();
    for (const [name, member] of shape.members) {
      if (base?.members.has(name)) continue;
      own.set(name, {
        ...this.properties.propertyOf(member, "init", this.member(shape, member)),
        isExact: true,
      });
    }
    const exclusive = choices.map(({ fields, isRequired }) => {
      const branches = fields.map(({ name }) => ({ ...entryOf(own, name), optional: false }));
      return runtimeType(isRequired ? "OneOfJson" : "AtMostOneOfJson", objectType(branches));
    });
    for (const { fields } of choices) for (const { name } of fields) own.delete(name);
    const properties = [...own.values(), ...(base ? [] : [ROUND_TRIP])];
    return intersectionType([
      ...(base ? [this.fieldsOf(base.type)] : []),
      ...(properties.length > 0 ? [objectType(properties)] : []),
      ...exclusive,
    ]);
  }

  private member(shape: Shape, { field, use }: Member): TypeExpression {
    if (field.role === "anyAttributes") return arrayType(runtimeType("AnyAttributeJson"));
    if (field.role === "value") return simpleJson(this.context, field.type);
    if (field.role === "attribute")
      return this.simple((use ?? field.use).declaration.type, field.use.declaration.type);
    const entry = this.entry(shape, field);
    return field.isArray ? arrayType(entry) : entry;
  }

  private entry(shape: Shape, field: ElementField): TypeExpression {
    const one = (term: Term, as?: Destination["as"]): TypeExpression => {
      if (field.holds !== "one") return this.items(term, as);
      return term.kind === "wildcard" ? ANY_ELEMENT : this.element(term, as);
    };
    // A restriction may declare other types for its elements, and `$type` is left out for those.
    const restricted =
      shape.base && shape.type.derivation === "restriction"
        ? [...shape.destinations].flatMap(([{ term }, to]) => (to.field === field ? one(term, to.as) : []))
        : [];
    if (field.holds === "items")
      return unionType([symbolType(this.context.symbols.get(field, "json")), ...restricted]);
    return unionType(restricted.length > 0 ? restricted : field.terms.map((term) => one(term)));
  }

  private items(term: Term, as?: Destination["as"]): TypeExpression {
    const { symbols, kinds } = this.context;
    if (term.kind === "wildcard" || as === "any") return jsonItem("#any", ANY_ELEMENT);
    const alias = as ? undefined : symbols.find(term, "json");
    if (alias) return symbolType(alias);
    return unionType(
      occupantsOf(term).map((each) =>
        jsonItem(kinds.kindOf(each), this.element(each, each === term ? as : undefined)),
      ),
    );
  }

  /** The declared type may be narrower than the one that the field holds, but must be stored alike. */
  private simple(declared: TypeDefinition, held: SimpleTypeComponent): TypeExpression {
    const { customs } = this.context;
    const isAlike =
      declared.kind === "simpleType" &&
      haveSameRepresentation(declared, held) &&
      !customs.affects(declared) &&
      !customs.affects(held);
    return simpleJson(this.context, isAlike ? declared : held);
  }
}

function jsonAlias(symbol: ModuleSymbol, subject: string, type: TypeExpression): Binding {
  return { kind: "alias", symbol, doc: `The JSON form of {@link ${subject}}.`, type, isOptIn: true };
}

function jsonItem(kind: string, value: TypeExpression): TypeExpression {
  return objectType([property("kind", literalType(kind)), property("value", value), ROUND_TRIP]);
}

function optionalProperty(name: string, type: TypeExpression): Property {
  return { ...property(name, type), optional: true, isExact: true };
}
