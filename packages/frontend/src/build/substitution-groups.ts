// Part 1, 3.3.6: Substitution Group OK (Transitive).
import { isDerivedFrom, methodsBetween } from "../graph/derivations.js";
import type { ElementDeclaration, TypeDefinition } from "../graph/graph.js";
import { headsOf } from "../graph/queries.js";
import type { Mutable } from "./build-context.js";

export function assignSubstitutes(globals: readonly Mutable<ElementDeclaration>[]): void {
  const substitutes = new Map<ElementDeclaration, ElementDeclaration[]>(globals.map((head) => [head, []]));
  for (const member of globals) {
    if (member.abstract) continue;
    for (const head of headsOf(member)) {
      if (maySubstitute(member, head)) substitutes.get(head)?.push(member);
    }
  }
  for (const head of globals) head.substitutes = substitutes.get(head) ?? [];
}

function maySubstitute(member: ElementDeclaration, head: ElementDeclaration): boolean {
  // A binding reads a substitute where it expects the head's type, so an unrelated type cannot be one.
  if (head.block.has("substitution") || !isDerivedFrom(member.type, head.type)) return false;
  const blocked = new Set(head.block);
  let type: TypeDefinition | undefined = member.type;
  for (; type && type !== head.type; type = type.base) {
    if (type.base?.kind === "complexType") for (const method of type.base.block) blocked.add(method);
  }
  return !methodsBetween(member.type, head.type).some((method) => blocked.has(method));
}
