import type { ElementDeclaration, OpenContent, Particle, Wildcard } from "../../graph/graph.js";

export interface Model {
  readonly particle: Particle;
  readonly openContent?: OpenContent | undefined;
}

export interface ModelTerms {
  /** With their substitutes. */
  readonly elements: readonly ElementDeclaration[];
  /** With that of the open content. */
  readonly wildcards: readonly Wildcard[];
}

/** What a content model holds at any depth, each once. */
export function termsOf({ particle, openContent }: Model): ModelTerms {
  const terms = new Set([particle.term]);
  const elements = new Set<ElementDeclaration>();
  const wildcards = openContent ? [openContent.wildcard] : [];
  for (const term of terms) {
    if (term.kind === "wildcard") wildcards.push(term);
    else if (term.kind === "element") for (const one of [term, ...term.substitutes]) elements.add(one);
    else for (const child of term.particles) terms.add(child.term);
  }
  return { elements: [...elements], wildcards };
}
