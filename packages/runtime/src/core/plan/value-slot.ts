import { type Literal, type ReadContext, type SimpleType, textOf } from "@xsdbind/datatypes";
import type { AttributeDefinition, ValueDefinition } from "../descriptors/definitions.js";
import { contextOf } from "./literals.js";

/** A place for a simple value: an attribute, or simple content. */
export class ValueSlot {
  /** What the text must be. */
  readonly type: SimpleType;
  /** What the field holds; another type than `type` only in a restriction. */
  readonly representation: SimpleType;
  readonly field: string;
  /** The field's value may not tell how to write it, so that its text is kept. */
  readonly keepsSpelling: boolean;
  /** Parsing its text is all there is to do. */
  readonly isPlain: boolean;

  constructor({ type, as = type, field }: ValueDefinition, defaultField: string) {
    this.type = type;
    this.representation = as;
    this.field = field ?? defaultField;
    this.keepsSpelling = type.spellingMatters || type !== as;
    this.isPlain = !this.keepsSpelling && !type.hasRoles;
  }
}

export class AttributePlan extends ValueSlot {
  readonly namespace: string;
  readonly local: string;
  readonly required: boolean;
  readonly inheritable: boolean;
  /** The default or the fixed value. */
  readonly valueConstraint: Literal | undefined;
  readonly isFixed: boolean;
  private cachedValue: unknown = undefined;

  constructor(definition: AttributeDefinition) {
    super(definition, definition.name);
    this.namespace = definition.namespace ?? "";
    this.local = definition.name;
    this.required = definition.required ?? false;
    this.inheritable = definition.inheritable ?? false;
    this.valueConstraint = definition.fixed ?? definition.default;
    this.isFixed = definition.fixed !== undefined;
  }

  /** The value of the constraint, shared between calls: for comparing and writing, not for a model. */
  sharedConstraintValue(context: ReadContext): unknown {
    return (this.cachedValue ??= this.readConstraintValue(context));
  }

  readConstraintValue(context: ReadContext): unknown {
    const { valueConstraint } = this;
    if (valueConstraint === undefined) return undefined;
    return this.representation.parse(
      this.type.normalize(textOf(valueConstraint)),
      contextOf(valueConstraint, context),
    );
  }
}
