import type { Particle } from "../../graph.js";

export function describeTerm(term: Particle["term"]): string {
  if (term.kind === "element") return `element "${term.name}"`;
  return term.kind === "wildcard" ? "the wildcard" : `the <${term.kind}>`;
}
