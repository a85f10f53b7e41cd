import type { Literal } from "@xsdbind/datatypes";
import type { DeclarationDefinition, Derivation, TypeList } from "../descriptors/definitions.js";
import type { TypeDescriptor } from "../descriptors/descriptors.js";
import type { ObserverSource, TypeChooser } from "../engine/observer.js";
import type { TypePlan } from "./type-plan.js";

/** An element declaration, with every default filled in. */
export class ElementPlan {
  readonly namespace: string;
  readonly local: string;
  readonly kind: string;
  readonly descriptor: TypeDescriptor;
  readonly nillable: boolean;
  readonly abstract: boolean;
  /** The default or the fixed value. */
  readonly valueConstraint: Literal | undefined;
  readonly isFixed: boolean;
  readonly block: readonly Derivation[] | undefined;
  readonly subtypes: TypeList | undefined;
  readonly constraints: ObserverSource | undefined;
  readonly alternatives: TypeChooser | undefined;
  private readonly planType: (type: TypeDescriptor) => TypePlan;
  private cachedType: TypePlan | undefined = undefined;

  constructor(
    namespace: string,
    local: string,
    definition: DeclarationDefinition & { abstract?: true },
    planType: (type: TypeDescriptor) => TypePlan,
  ) {
    this.planType = planType;
    this.namespace = namespace;
    this.local = local;
    this.kind = definition.kind ?? local;
    this.descriptor = definition.type;
    this.nillable = definition.nillable ?? false;
    this.abstract = definition.abstract ?? false;
    this.valueConstraint = definition.fixed ?? definition.default;
    this.isFixed = definition.fixed !== undefined;
    this.block = definition.block;
    this.subtypes = definition.subtypes;
    this.constraints = definition.constraints;
    this.alternatives = definition.alternatives;
  }

  /** Planned on first use, so that a document pays only for the types that it holds. */
  get type(): TypePlan {
    return (this.cachedType ??= this.planType(this.descriptor));
  }
}
