import type { ElementDeclaration, SchemaSet } from "../../graph/graph.js";
import { headsOf } from "../../graph/queries.js";

/** The declarations that a particle of this element holds, itself first. */
type MembersOf = (head: ElementDeclaration) => readonly ElementDeclaration[];

/** Part 1, 3.3.6: XSD 1.1 counts the abstract members of a substitution group, and 1.0 does not. */
export function substitutionMembers({ version, elements }: SchemaSet): MembersOf {
  const abstractMembers = version === "1.1" ? abstractMembersOf(elements) : undefined;
  return (head) => [head, ...head.substitutes, ...(abstractMembers?.get(head) ?? [])];
}

/** No document can use them, but a restriction may narrow a head to one. */
export function abstractMembersOf(
  globals: readonly ElementDeclaration[],
): Map<ElementDeclaration, ElementDeclaration[]> {
  const members = new Map<ElementDeclaration, ElementDeclaration[]>();
  for (const member of globals.filter(({ abstract }) => abstract)) {
    for (const head of headsOf(member)) {
      if (head.block.has("substitution")) continue;
      const known = members.get(head);
      if (known) known.push(member);
      else members.set(head, [member]);
    }
  }
  return members;
}
