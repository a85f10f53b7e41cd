import type { ReadContext, SimpleType } from "@xsdbind/datatypes";
import { ContentModel, type DeclarationPlanner } from "../content/content-model.js";
import type { Field } from "../content/field.js";
import { NameTable } from "../content/name-table.js";
import type { State } from "../content/state.js";
import type {
  AttributeWildcardDefinition,
  ComplexTypeDefinition,
  Derivation,
} from "../descriptors/definitions.js";
import type { TypeDescriptor } from "../descriptors/descriptors.js";
import { isAnyType } from "../model/any-element.js";
import { hasCustomContent } from "../model/custom-content.js";
import type { Fields } from "../model/fields.js";
import { markClassOf } from "../model/instance-type.js";
import { setRoundTrip } from "../model/round-trip.js";
import { AttributePlan, ValueSlot } from "./value-slot.js";

/** Up to this many attributes, comparing them all beats hashing a name. */
const FEW_ATTRIBUTES = 16;
const NO_INIT = {};

/** All that reading and writing need to know of a type, with inheritance resolved. */
export class TypePlan {
  readonly content: "empty" | "simple" | "elements" | "mixed";
  readonly start: State;
  /** Its class; undefined for a simple type. */
  readonly Model: (new (init: object) => Fields) | undefined;
  readonly simpleContent: ValueSlot | undefined;
  readonly keepsOrder: boolean;
  readonly requiredCount: number;
  readonly hasDefaults: boolean;
  readonly attributes: readonly AttributePlan[];
  readonly descriptor: TypeDescriptor;
  /** Undefined for a simple type. */
  readonly definition: ComplexTypeDefinition | undefined;
  /** The type of its text, if that is all there is to check or to keep of an element without attributes. */
  readonly textOnlyType: SimpleType | undefined;
  readonly model: ContentModel;
  /** The fields of child elements, in the order in which they are written. */
  readonly fields: readonly Field[];
  /** The array of mixed content. */
  readonly textField: Field | undefined;
  readonly abstract: boolean;
  /** Those of the nearest type that has any, itself or a base. */
  readonly assertions: ComplexTypeDefinition["assertions"];
  readonly defaultedAttributes: readonly AttributePlan[];
  /** Some default is an ID, an IDREF or an ENTITY. */
  readonly hasDefaultsWithRoles: boolean;
  readonly anyAttribute: (AttributeWildcardDefinition & { readonly field: string }) | undefined;
  /** The name of every field. */
  readonly keys: ReadonlySet<string>;
  /** Some attribute or its text can hold a QName. */
  readonly usesPrefixes: boolean;
  readonly prototype: unknown;
  /** Its class reads and writes its own content. */
  readonly hasCustomContent: boolean;
  private cachedValueSlots: ReadonlyMap<string, ValueSlot> | undefined = undefined;
  private customDefaults: readonly AttributePlan[] | undefined = undefined;
  private readonly attributeTable = new NameTable<AttributePlan>();

  constructor(descriptor: TypeDescriptor, base: TypePlan | undefined, planner: DeclarationPlanner) {
    const definition = descriptor.kind === "complex" ? descriptor.definition : undefined;
    this.descriptor = descriptor;
    this.definition = definition;
    this.simpleContent = simpleContentOf(descriptor, base);
    this.model = new ContentModel(contentSourcesOf(definition), definition?.mixed, planner);
    this.start = this.model.start;
    this.Model = definition?.class as TypePlan["Model"];
    this.textField = this.model.textField;
    if (this.simpleContent) this.content = "simple";
    else if (this.textField) this.content = "mixed";
    else this.content = this.model.isEmpty ? "empty" : "elements";
    const order = definition?.order;
    this.keepsOrder = order === "document";
    this.fields =
      typeof order === "object"
        ? order.flatMap((name) => this.model.fields.get(name) ?? [])
        : [...this.model.fields.values()];
    for (const [position, field] of this.fields.entries()) field.position = position;
    this.abstract = definition?.abstract ?? false;
    this.assertions = definition?.assertions ?? base?.assertions;
    this.attributes = attributePlansOf(definition, base);
    for (const each of this.attributes) this.attributeTable.set(each.namespace, each.local, each);
    this.requiredCount = this.attributes.filter((each) => each.required).length;
    this.defaultedAttributes = this.attributes.filter((each) => each.valueConstraint !== undefined);
    this.hasDefaults = this.defaultedAttributes.length > 0;
    const needsNoAttributes = this.requiredCount === 0 && !this.hasDefaults;
    this.textOnlyType =
      needsNoAttributes && this.simpleContent?.isPlain ? this.simpleContent.type : undefined;
    this.hasDefaultsWithRoles = this.defaultedAttributes.some((each) => each.type.hasRoles);
    this.anyAttribute = definition?.anyAttribute && { field: "anyAttributes", ...definition.anyAttribute };
    const slots = [...this.attributes, this.simpleContent, this.anyAttribute];
    this.keys = new Set([...this.model.fields.keys(), ...slots.flatMap((slot) => slot?.field ?? [])]);
    this.usesPrefixes = [...this.attributes, this.simpleContent].some(
      (slot) => slot?.representation.usesPrefixes,
    );
    this.prototype = definition?.class.prototype;
    if (descriptor.kind === "complex" && !isAnyType(descriptor)) markClassOf(descriptor);
    this.hasCustomContent = hasCustomContent(this.prototype);
  }

  /** Sets the defaults that the constructor leaves out, since a model module cannot import a user's codec. */
  setCustomDefaults(instance: Fields, context: ReadContext): void {
    if (!this.customDefaults) {
      const blank = this.instantiate();
      this.customDefaults = this.defaultedAttributes.filter(({ field }) => blank[field] === undefined);
    }
    for (const plan of this.customDefaults) instance[plan.field] = plan.readConstraintValue(context);
  }

  /** Its attributes and its simple content, by field. */
  get valueSlots(): ReadonlyMap<string, ValueSlot> {
    const slots = (): ValueSlot[] => [
      ...this.attributes,
      ...(this.simpleContent ? [this.simpleContent] : []),
    ];
    return (this.cachedValueSlots ??= new Map(slots().map((slot) => [slot.field, slot])));
  }

  /** Whether a nil element of this type is an object that holds attributes, and not `null`. */
  get hasAttributes(): boolean {
    return this.attributes.length > 0 || this.anyAttribute !== undefined;
  }

  attribute(namespace: string, local: string): AttributePlan | undefined {
    const { attributes } = this;
    if (attributes.length > FEW_ATTRIBUTES) return this.attributeTable.get(namespace, local);
    for (let index = 0; index < attributes.length; index++) {
      const plan = attributes[index]!;
      if (plan.local === local && plan.namespace === namespace) return plan;
    }
    return undefined;
  }

  /** An instance of a complex type's class that has only its defaults. */
  instantiate(): Fields {
    return new this.Model!(NO_INIT);
  }

  /** The value of a nil element of this type, in a place of the declared type: its attributes' defaults. */
  instantiateNil(declared: TypePlan): Fields {
    const nil: Fields = { $nil: true };
    if (this !== declared) nil["$type"] = this.definition?.$type ?? this.definition?.name;
    const blank = this.instantiate();
    for (const { field } of this.attributes) nil[field] = blank[field];
    if (this.anyAttribute) nil[this.anyAttribute.field] = [];
    // With round-trip data, the writer knows that the defaults were not given.
    setRoundTrip(nil, {});
    return nil;
  }
}

export function derivationOf(definition: ComplexTypeDefinition): Derivation {
  return definition.derivation ?? (definition.base ? "extension" : "restriction");
}

function simpleContentOf(descriptor: TypeDescriptor, base: TypePlan | undefined): ValueSlot | undefined {
  const own = descriptor.kind === "simple" ? { type: descriptor } : descriptor.definition.simpleContent;
  return own ? new ValueSlot(own, "value") : base?.simpleContent;
}

/** The types whose own content makes up a type's: itself, after the bases that it extends. */
function contentSourcesOf(definition: ComplexTypeDefinition | undefined): ComplexTypeDefinition[] {
  const sources: ComplexTypeDefinition[] = [];
  for (let each = definition; each;) {
    sources.unshift(each);
    each =
      derivationOf(each) === "extension" && each.base?.kind === "complex" ? each.base.definition : undefined;
  }
  return sources;
}

function attributePlansOf(
  definition: ComplexTypeDefinition | undefined,
  base: TypePlan | undefined,
): AttributePlan[] {
  const own = (definition?.attributes ?? []).map((each) => new AttributePlan(each));
  const byName = new Map(
    [...(base?.attributes ?? []), ...own].map((each) => [`${each.local} ${each.namespace}`, each]),
  );
  for (const [namespace, local] of definition?.prohibited ?? []) byName.delete(`${local} ${namespace}`);
  return [...byName.values()];
}
