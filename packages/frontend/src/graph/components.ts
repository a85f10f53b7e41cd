import type {
  AttributeDeclaration,
  AttributeGroupDefinition,
  AttributeUse,
  ComplexTypeComponent,
  ElementDeclaration,
  GroupDefinition,
  IdentityConstraint,
  ModelGroup,
  Particle,
  SimpleTypeComponent,
} from "./graph.js";

/** Every component that the documents define, each once: global, local, anonymous and redefined. */
export class Components {
  readonly simpleTypes: SimpleTypeComponent[] = [];
  readonly complexTypes: ComplexTypeComponent[] = [];
  readonly elements: ElementDeclaration[] = [];
  readonly attributes: AttributeDeclaration[] = [];
  readonly attributeUses: AttributeUse[] = [];
  readonly attributeGroups: AttributeGroupDefinition[] = [];
  readonly modelGroups: ModelGroup[] = [];
  /** As written, so also those with `maxOccurs="0"`. */
  readonly particles: Particle[] = [];
  readonly identityConstraints: IdentityConstraint[] = [];
  readonly groupRedefinitions: GroupRedefinition<GroupDefinition>[] = [];
  readonly attributeGroupRedefinitions: GroupRedefinition<AttributeGroupDefinition>[] = [];
}

export interface GroupRedefinition<Definition> {
  readonly replacement: Definition;
  readonly original: Definition;
  /** How often the replacement refers to the original. If never, it must be a restriction of it. */
  readonly selfReferenceCount: number;
}
