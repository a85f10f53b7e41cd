import {
  type ComplexTypeComponent,
  type SchemaSet,
  type SimpleTypeComponent,
  type TypeDefinition,
  withMembers,
} from "@xsdbind/frontend";
import { groupBy } from "../tables.js";
import { isNameable } from "../type-facts.js";

/** Which named types derive from which. */
export class Hierarchy {
  private readonly nearest: ReadonlyMap<TypeDefinition | undefined, TypeDefinition[]>;

  constructor({ types, builtinTypes }: SchemaSet, anonymousAlternatives: readonly TypeDefinition[]) {
    const named = [...builtinTypes.values(), ...types, ...anonymousAlternatives];
    const links = named.flatMap((type) => {
      const found: (readonly [TypeDefinition, TypeDefinition])[] = [];
      for (let base = type.base; base; base = base.base) {
        found.push([base, type]);
        if (isNameable(base)) break;
      }
      return found;
    });
    this.nearest = new Map(
      [...groupBy(links, ([base]) => base)].map(([base, all]) => [base, all.map(([, type]) => type)]),
    );
  }

  /** The named types and alternatives that derive from this one with no other named type between. */
  subtypesOf(type: ComplexTypeComponent): ComplexTypeComponent[] {
    return (this.nearest.get(type) ?? []).filter((each) => each.kind === "complexType");
  }

  /** Every other named type that may stand for a simple one, the members of a union too (Part 1, 3.14.6). */
  substitutesFor(type: SimpleTypeComponent): TypeDefinition[] {
    const found = new Set<TypeDefinition>(withMembers(type));
    for (const each of found) for (const subtype of this.nearest.get(each) ?? []) found.add(subtype);
    return [...found].filter((each) => each !== type && isNameable(each));
  }
}
