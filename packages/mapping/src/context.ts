import type { ElementDeclaration, SchemaDocument, SchemaSet } from "@xsdbind/frontend";
import { CustomTypes } from "./custom/custom-types.js";
import { takeInventory } from "./inventory.js";
import { chooseHosts } from "./layout/hosts.js";
import { pathDocuments } from "./layout/module-paths.js";
import { isPruned } from "./layout/options.js";
import { Hierarchy } from "./members/hierarchy.js";
import { shapeTypes } from "./members/shape-types.js";
import { elementsOf, NOTHING_SYNTHETIC, syntheticOf } from "./message-elements.js";
import { allocateSymbols, type NamingInput } from "./names/allocate-symbols.js";
import { nameAnonymousType, reportAnonymousTypes } from "./names/anonymous-types.js";
import { type Kinds, nameKinds } from "./names/kinds.js";
import { MemberRenames } from "./names/member-renames.js";
import { namersOf } from "./names/namer.js";
import { nameGroups } from "./names/namespace-groups.js";
import { chooseRoots } from "./names/root-elements.js";
import type { Symbols } from "./names/symbol-table.js";
import { tagTypes, type TypeTags } from "./names/type-tags.js";
import type { Surroundings } from "./options.js";
import { type ChosenOperations, chooseOperations } from "./prune/operations.js";
import { prune } from "./prune/prune.js";
import { reachFrom } from "./prune/reach.js";
import type { SkeletonOptions } from "./skeletons/model.js";
import { entryOf } from "./tables.js";

/** The decisions about a schema set: its fields, its names and its modules. Bindings only restate them. */
export interface Context extends NamingInput {
  /** For each schema, the one whose modules hold its code. */
  readonly hosts: ReadonlyMap<SchemaDocument, SchemaDocument>;
  readonly kinds: Kinds;
  readonly tags: TypeTags;
  readonly symbols: Symbols;
  readonly operations: ChosenOperations;
  /** The bodies, headers and faults of those operations. */
  readonly messageElements: ReadonlySet<ElementDeclaration>;
}

/** Runs the passes that decide, each on the results of those before it. */
export function decide(
  schemaSet: SchemaSet,
  surroundings: Surroundings,
  skeletons?: SkeletonOptions,
): Context {
  const customs = new CustomTypes(surroundings);
  const operations = chooseOperations(schemaSet, surroundings);
  const messageElements = elementsOf([...operations.values()].flatMap((keys) => [...keys.keys()]));
  const defaultRoots = surroundings.options.operation.length > 0 ? messageElements : undefined;
  const synthetic = skeletons ? NOTHING_SYNTHETIC : syntheticOf(schemaSet);
  const inventory = takeInventory(schemaSet, synthetic.wrappers, {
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
  const hosts = chooseHosts(schemaSet.documents, surroundings.options);
  const hostPaths = pathDocuments([...new Set(hosts.values())], groups, surroundings);
  const paths = new Map([...hosts].map(([document, host]) => [document, entryOf(hostPaths, host)]));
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
    synthetic,
    inventory,
    namerFor,
    roots: chooseRoots(schemaSet, surroundings, defaultRoots),
    hierarchy: new Hierarchy(schemaSet, inventory.anonymousAlternatives),
    shapes,
    groups,
    paths,
  };
  const symbols = allocateSymbols(input);
  const whole = {
    ...input,
    hosts,
    kinds: nameKinds(shapes.values(), schemaSet.elements, groups),
    tags: tagTypes(inventory, groups, symbols),
    symbols,
    operations,
    messageElements,
  };
  if (!isPruned(surroundings.options)) return whole;
  if (input.roots.size === 0 && operations.size === 0 && !defaultRoots) {
    const message = "--prune would leave nothing, since no element is a root; name one with --root-element";
    surroundings.report({ severity: "error", id: "no-root", message, location: undefined });
  }
  return prune(whole, reachFrom([...input.roots, ...messageElements], input.hierarchy));
}
