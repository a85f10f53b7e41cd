import {
  type Literal,
  type ReadContext,
  type SimpleType,
  textOf,
  type WriteContext,
} from "@xsdbind/datatypes";
import type { AttributeDefinition, ValueDefinition } from "../descriptors/definitions.js";
import { contextOf } from "./literals.js";

/** A place for a simple value: an attribute, or simple content. */
export class ValueSlot {
  /** What the text must be. */
  readonly type: SimpleType;
  /** What the field holds; another type than `type` only in a restriction. */
  readonly representation: SimpleType;
  readonly field: string;
  /** The field's value may not tell how to write it, so that its text needs a note. */
  readonly keepsSpelling: boolean;
  /** Parsing its text is all there is to do. */
  readonly isPlain: boolean;

  constructor({ type, as = type, field }: ValueDefinition, usualField: string) {
    this.type = type;
    this.representation = as;
    this.field = field ?? usualField;
    this.keepsSpelling = type.spellingMatters || type !== as;
    this.isPlain = !this.keepsSpelling && !type.hasRoles;
  }
}

/**
 * A text that `representation` wrote, as the schema spells its value in this place. Some validators, libxml2 among
 * them, compare a fixed value as text.
 */
export function asSchemaSpells(
  text: string,
  { type, representation }: Pick<ValueSlot, "type" | "representation">,
  { preset, isFixed }: Pick<AttributePlan, "preset" | "isFixed">,
  context: WriteContext,
): string {
  if (isFixed && preset !== undefined) return type.respell(text, context, textOf(preset));
  return type === representation ? text : type.respell(text, context);
}

export class AttributePlan extends ValueSlot {
  readonly namespace: string;
  readonly local: string;
  readonly required: boolean;
  readonly inheritable: boolean;
  /** The default or the fixed value. */
  readonly preset: Literal | undefined;
  readonly isFixed: boolean;
  private cachedPreset: unknown = undefined;

  constructor(definition: AttributeDefinition) {
    super(definition, definition.name);
    this.namespace = definition.namespace ?? "";
    this.local = definition.name;
    this.required = definition.required ?? false;
    this.inheritable = definition.inheritable ?? false;
    this.preset = definition.fixed ?? definition.default;
    this.isFixed = definition.fixed !== undefined;
  }

  /** The value of the preset, shared between calls: for comparing and writing, not for a model. */
  presetValue(context: ReadContext): unknown {
    return (this.cachedPreset ??= this.readPreset(context));
  }

  readPreset(context: ReadContext): unknown {
    const { preset } = this;
    if (preset === undefined) return undefined;
    return this.representation.parse(this.type.normalize(textOf(preset)), contextOf(preset, context));
  }
}
