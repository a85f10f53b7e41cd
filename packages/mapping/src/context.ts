import type { SchemaSet } from "@xsdbind/frontend";
import { CustomTypes } from "./custom/custom-types.js";
import { takeInventory } from "./inventory.js";
import { pathDocuments } from "./layout/module-paths.js";
import { Hierarchy } from "./members/hierarchy.js";
import { shapeTypes } from "./members/shape-types.js";
import { allocateSymbols, type NamingInput } from "./names/allocate-symbols.js";
import { nameAnonymousType, reportAnonymousTypes } from "./names/anonymous-types.js";
import { type Kinds, nameKinds } from "./names/kinds.js";
import { MemberRenames } from "./names/member-renames.js";
import { namersOf } from "./names/namer.js";
import { nameGroups } from "./names/namespace-groups.js";
import { chooseRoots } from "./names/root-elements.js";
import type { Symbols } from "./names/symbol-table.js";
import type { Surroundings } from "./options.js";
import type { SkeletonOptions } from "./skeletons/model.js";

/** The decisions about a schema set: its fields, its names and its modules. Bindings only restate them. */
export interface Context extends NamingInput {
  readonly kinds: Kinds;
  readonly symbols: Symbols;
}

/** Runs the passes that decide, each on the results of those before it. */
export function decide(
  schemaSet: SchemaSet,
  surroundings: Surroundings,
  skeletons?: SkeletonOptions,
): Context {
  const customs = new CustomTypes(surroundings);
  const inventory = takeInventory(schemaSet, {
    nameAnonymous: (declarer, owner) => nameAnonymousType(surroundings, declarer, owner),
    forcesDeclaration: (name) => customs.mentions(name),
  });
  customs.resolve(schemaSet, inventory.types);
  reportAnonymousTypes(surroundings, inventory);
  const namerFor = namersOf(surroundings);
  const groups = nameGroups(schemaSet, surroundings, namerFor);
  const renames = new MemberRenames(inventory, namerFor);
  const shapes = shapeTypes(inventory.complexTypes, { groups, namerFor, renames });
  for (const warning of renames.unmatched()) surroundings.report(warning);
  const paths = pathDocuments(schemaSet.documents, groups, surroundings);
  const input = {
    ...surroundings,
    customs,
    skeletons,
    mapped: new Map(
      inventory.types.flatMap(({ type, name }) => {
        const mapped = skeletons?.mappedTypeOf(type.namespace, name);
        return mapped ? [[type, mapped] as const] : [];
      }),
    ),
    schemaSet,
    inventory,
    namerFor,
    roots: chooseRoots(schemaSet, surroundings),
    hierarchy: new Hierarchy(schemaSet, inventory.anonymousAlternatives),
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
