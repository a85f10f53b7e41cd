import type { SchemaSet } from "@xsdbind/frontend";
import { takeInventory } from "./inventory.js";
import { pathDocuments } from "./layout/module-paths.js";
import { Hierarchy } from "./members/hierarchy.js";
import { shapeTypes } from "./members/shapes.js";
import { type Kinds, nameKinds } from "./names/kinds.js";
import { nameGroups } from "./names/namespace-groups.js";
import { allocateSymbols, type NamingInput, type Symbols } from "./names/symbols.js";
import type { Surroundings } from "./options.js";
import { CustomTypes } from "./custom/custom-types.js";

/** The decisions about a schema set: its fields, its names and its modules. Bindings only restate them. */
export interface Context extends NamingInput {
  readonly kinds: Kinds;
  readonly symbols: Symbols;
}

export function decide(schemaSet: SchemaSet, surroundings: Surroundings): Context {
  const customs = new CustomTypes(surroundings);
  const inventory = takeInventory(schemaSet, { forcesDeclaration: (name) => customs.mentions(name) });
  customs.resolve(schemaSet, inventory.types);
  const groups = nameGroups(schemaSet);
  const shapes = shapeTypes(inventory.complexTypes, groups);
  const paths = pathDocuments(schemaSet.documents, groups, surroundings);
  const input = {
    ...surroundings,
    customs,
    schemaSet,
    inventory,
    hierarchy: new Hierarchy(schemaSet),
    shapes,
    groups,
    paths,
  };
  return {
    ...input,
    kinds: nameKinds(shapes.values(), schemaSet.elements, groups),
    symbols: allocateSymbols(input),
  };
}
