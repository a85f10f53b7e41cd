import type { ComplexTypeComponent, TypeDefinition } from "@xsdbind/frontend";
import type { Inventory } from "../inventory.js";
import { groupBy } from "../tables.js";
import { isAnyType, isNameable } from "../type-facts.js";
import { qualifiedName } from "./kinds.js";
import type { Symbols } from "./symbol-table.js";

/** What a literal says in `$type` for each named complex type. */
export type TypeTags = ReadonlyMap<ComplexTypeComponent, string>;

/** A type's tag is its XML name, which no naming option changes; with its namespace's group, if a relative has that name too. */
export function tagTypes(
  inventory: Inventory,
  groups: ReadonlyMap<string, string>,
  symbols: Symbols,
): TypeTags {
  // An anonymous alternative has only its class to go by.
  const tags = new Map(inventory.anonymousAlternatives.map((type) => [type, symbols.get(type, "type").name]));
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
