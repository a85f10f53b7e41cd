import type { AttributeDeclaration, Particle, TypeDefinition } from "./graph.js";

/** A component that a document's content can depend on. */
export type GraphPart = TypeDefinition | AttributeDeclaration | Particle["term"];

/** The components that one refers to directly. */
export function partsOf(part: GraphPart): GraphPart[] {
  switch (part.kind) {
    case "simpleType":
      return [part.base, part.itemType, ...part.memberTypes].filter((type) => type !== undefined);
    case "complexType": {
      const { base, content, attributeUses } = part;
      return [
        ...(base ? [base] : []),
        ...(content.kind === "empty"
          ? []
          : [content.kind === "simple" ? content.type : content.particle.term]),
        ...attributeUses.map(({ declaration }) => declaration),
      ];
    }
    case "element":
      return [part.type, ...(part.alternatives ?? []).map(({ type }) => type), ...part.substitutes];
    case "attribute":
      return [part.type];
    case "wildcard":
      return [];
    default:
      return part.particles.map(({ term }) => term);
  }
}
