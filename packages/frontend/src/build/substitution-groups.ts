// Part 1, 3.3.6: Substitution Group OK (Transitive).
import type { Derivation, ElementDeclaration, TypeDefinition } from "../graph.js";
import { isDerivedFrom } from "../queries.js";
import type { Mutable } from "./build-context.js";

export function assignSubstitutes(globals: readonly Mutable<ElementDeclaration>[]): void {
  const substitutes = new Map<ElementDeclaration, ElementDeclaration[]>(globals.map((head) => [head, []]));
  for (const member of globals) {
    if (member.abstract) continue;
    const heads = new Set(member.substitutionHeads);
    for (const head of heads) {
      for (const next of head.substitutionHeads) heads.add(next);
      if (!isBlocked(member, head)) substitutes.get(head)?.push(member);
    }
  }
  for (const head of globals) head.substitutes = substitutes.get(head) ?? [];
}

function isBlocked(member: ElementDeclaration, head: ElementDeclaration): boolean {
  if (head.block.has("substitution")) return true;
  const blocked = new Set(head.block);
  const methods = new Set<Derivation>();
  let type: TypeDefinition | undefined = member.type;
  for (; type && type !== head.type; type = type.base) {
    methods.add(type.derivation === "extension" ? "extension" : "restriction");
    if (type.base?.kind === "complexType") for (const method of type.base.block) blocked.add(method);
  }
  // A type that is not derived from the head's is a fault of its own, and has no method to block.
  return [...methods].some((method) => blocked.has(method)) && isDerivedFrom(member.type, head.type);
}
