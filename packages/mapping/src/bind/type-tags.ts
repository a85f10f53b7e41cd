import type { ComplexTypeComponent, TypeDefinition } from "@xsdbind/frontend";
import type { Context } from "../context.js";
import { qualifiedName } from "../names/kinds.js";
import { groupBy } from "../tables.js";
import { isAnyType, isNameable } from "../type-facts.js";

/** What a literal says in `$type` for each named complex type. */
export type TypeTags = ReadonlyMap<ComplexTypeComponent, string>;

const known = new WeakMap<Context, TypeTags>();

/** A type's tag is its XML name, which no naming option changes; with its namespace's group, if a relative has that name too. */
export function tagTypes(context: Context): TypeTags {
  const { inventory, groups, symbols } = context;
  const cached = known.get(context);
  if (cached) return cached;
  // An anonymous alternative has only its class to go by.
  const tags = new Map(inventory.anonymousAlternatives.map((type) => [type, symbols.get(type, "type").name]));
  known.set(context, tags);
  for (const relatives of groupBy(inventory.complexTypes.filter(isNameable), eldestOf).values()) {
    for (const [name, namesakes] of groupBy(relatives, (type) => type.name ?? "")) {
      for (const type of namesakes)
        tags.set(type, namesakes.length > 1 ? qualifiedName(groups, type.namespace, name) : name);
    }
  }
  return tags;
}

function eldestOf(type: TypeDefinition): TypeDefinition {
  return type.base?.kind === "complexType" && !isAnyType(type.base) ? eldestOf(type.base) : type;
}
