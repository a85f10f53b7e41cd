import type { Literal, ReadContext, SimpleType } from "@xsdbind/datatypes";
import type { AttributeDefinition } from "../descriptors/definitions.js";
import { contextOf, textOf } from "./literals.js";

/** A place for a simple value: an attribute, or simple content. */
export interface ValueSlot {
  /** What the text must be. */
  readonly type: SimpleType;
  /** What the field holds; another type than `type` only in a restriction. */
  readonly representation: SimpleType;
  readonly field: string;
}

export class AttributePlan implements ValueSlot {
  readonly namespace: string;
  readonly local: string;
  readonly type: SimpleType;
  readonly representation: SimpleType;
  readonly field: string;
  readonly required: boolean;
  readonly inheritable: boolean;
  /** The default or the fixed value. */
  readonly preset: Literal | undefined;
  readonly isFixed: boolean;
  private cachedPreset: unknown;

  constructor(definition: AttributeDefinition) {
    this.namespace = definition.namespace ?? "";
    this.local = definition.name;
    this.type = definition.type;
    this.representation = definition.as ?? definition.type;
    this.field = definition.field ?? definition.name;
    this.required = definition.required ?? false;
    this.inheritable = definition.inheritable ?? false;
    this.preset = definition.fixed ?? definition.default;
    this.isFixed = definition.fixed !== undefined;
    this.cachedPreset = undefined;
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
