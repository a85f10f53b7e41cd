import type { ElementDeclaration, ModelGroup, Named, NamespaceConstraint, Particle } from "./graph.js";
import { isSameName } from "./name-key.js";

/** Whether a wildcard's constraint takes the namespace; "" stands for none (part 1, 3.10.4). */
export function allowsNamespace(constraint: NamespaceConstraint, namespace: string): boolean {
  return constraint.list.includes(namespace) === (constraint.kind === "only");
}

/** Whether the constraint takes the name, leaving `##defined` and `##definedSibling` aside. */
export function allowsName(constraint: NamespaceConstraint, named: Named): boolean {
  const isExcluded = constraint.notNames?.some((other) => isSameName(other, named));
  return !isExcluded && allowsNamespace(constraint, named.namespace);
}

// Groups are shared, so a walk that remembers nothing could take exponential time.
const emptiableGroups = new WeakMap<ModelGroup, boolean>();

/** Whether the particle's minimum effective total range is 0 (part 1, 3.8.6 and 3.9.6). */
export function isEmptiable({ min, term }: Particle): boolean {
  if (min === 0) return true;
  if (term.kind === "element" || term.kind === "wildcard") return false;
  let result = emptiableGroups.get(term);
  if (result === undefined) {
    const { kind, particles } = term;
    result =
      kind === "choice" && particles.length > 0 ? particles.some(isEmptiable) : particles.every(isEmptiable);
    emptiableGroups.set(term, result);
  }
  return result;
}

/** The heads of the substitution groups that an element is in, at any remove. */
export function headsOf(member: ElementDeclaration): Set<ElementDeclaration> {
  const heads = new Set(member.substitutionHeads);
  for (const head of heads) for (const next of head.substitutionHeads) heads.add(next);
  return heads;
}
