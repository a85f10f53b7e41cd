// Allocates every exported name before anything refers to one. Names are unique within a namespace.
import type {
  ComplexTypeComponent,
  ElementDeclaration,
  SchemaDocument,
  SchemaSet,
  TypeDefinition,
} from "@xsdbind/frontend";
import type { CustomTypes } from "../custom/custom-types.js";
import type { DeclaredType, Inventory } from "../inventory.js";
import { hasCustomClass } from "../layout/class-modules.js";
import { SET_MODULE, SOAP_MODULE } from "../layout/module-paths.js";
import { placeSymbols } from "../layout/placement.js";
import type { Hierarchy } from "../members/hierarchy.js";
import { ownItemFields, type Shape } from "../members/shape.js";
import type { Synthetic } from "../message-elements.js";
import type { Surroundings } from "../options.js";
import type { MappedType, SkeletonOptions } from "../skeletons/model.js";
import { groupBy } from "../tables.js";
import { allocateName, allocateNames, type NameRequest } from "./allocate.js";
import type { Namer, NamerFor } from "./namer.js";
import { RESERVED_EXPORTS, ROOT_EXPORTS } from "./reserved.js";
import { requestBinding, SOAP_BINDINGS } from "./service-names.js";
import { type Owner, type Role, Symbols } from "./symbol-table.js";
import { escapeName, upperFirst } from "./words.js";

export interface NamingInput extends Surroundings {
  readonly customs: CustomTypes;
  /** Set if parser skeletons take the place of the classes. */
  readonly skeletons: SkeletonOptions | undefined;
  readonly mapped: ReadonlyMap<TypeDefinition, MappedType>;
  readonly schemaSet: SchemaSet;
  readonly synthetic: Synthetic;
  readonly inventory: Inventory;
  readonly namerFor: NamerFor;
  /** The global elements that get root functions. */
  readonly roots: ReadonlySet<ElementDeclaration>;
  readonly hierarchy: Hierarchy;
  readonly shapes: ReadonlyMap<ComplexTypeComponent, Shape>;
  readonly groups: ReadonlyMap<string, string>;
  readonly paths: ReadonlyMap<SchemaDocument | undefined, string>;
}

interface Wish {
  readonly owner: Owner;
  readonly role: Role;
}

export function allocateSymbols(input: NamingInput): Symbols {
  const { schemaSet, inventory, shapes, groups, namerFor } = input;
  const symbols = new Symbols();
  // A symbol gets its module once all names are known.
  const unplaced: { wish: Wish; symbol: { name: string; module: string } }[] = [];
  const typeNameOf = (owner: Owner): string | undefined => symbols.find(owner, "type")?.name;
  const typesByNamespace = groupBy(inventory.types, ({ type }) => type.document?.targetNamespace);
  const elementsByNamespace = groupBy(
    [...schemaSet.elements, ...input.synthetic.elements],
    ({ document }) => document?.targetNamespace,
  );

  const allocate = (requests: readonly NameRequest<Wish>[], taken: Set<string>): void => {
    allocateNames(requests, taken).forEach((name, wish) => {
      const symbol = { name, module: "" };
      symbols.set(wish.owner, wish.role, symbol);
      unplaced.push({ wish, symbol });
    });
  };
  const allocateFor = (
    types: readonly DeclaredType[],
    elements: readonly ElementDeclaration[],
    taken: Set<string>,
  ): (readonly [Owner, SchemaDocument | undefined])[] => {
    // What users write most keeps its natural name.
    allocate(
      types.map((declared) => requestType(declared, namerFor(declared.type.document))),
      taken,
    );
    allocate(
      [
        ...elements.flatMap((element) => requestElement(element, input)),
        ...types.flatMap(({ type }) => requestCompanions(type, typeNameOf(type) ?? "", input)),
      ],
      taken,
    );
    const itemOwners = [
      ...elements.map((element) => [element, element.document] as const),
      ...types.flatMap(({ type }) =>
        ownItemFields(type, shapes).map((field) => [field, type.document] as const),
      ),
    ];
    allocate(
      itemOwners.flatMap(([owner, document]) => {
        const item = typeNameOf(owner);
        return item === undefined ? [] : [derived(namerFor(document), owner, "init", `${item}Init`)];
      }),
      taken,
    );
    return [...types.map(({ type }) => [type, type.document] as const), ...itemOwners];
  };
  const scopes = [...groups.keys()].map((namespace) => {
    const taken = new Set<string>([
      ...ROOT_EXPORTS,
      ...(schemaSet.service ? [SOAP_BINDINGS] : []),
      ...groups.values(),
      ...namerFor(undefined).reserved.keys(),
    ]);
    const types = typesByNamespace.get(namespace) ?? [];
    const elements = elementsByNamespace.get(namespace) ?? [];
    // What is synthetic takes no name from the schemas' own components.
    const owners = [false, true].flatMap((isSynthetic) =>
      allocateFor(
        types.filter(({ origin }) => (origin === "message") === isSynthetic),
        elements.filter(({ isGlobal }) => isGlobal !== isSynthetic),
        taken,
      ),
    );
    return { taken, owners };
  });
  const takenAnywhere = (): Set<string> => new Set(scopes.flatMap(({ taken }) => [...taken]));

  if (schemaSet.service) {
    const names = allocateNames(schemaSet.service.bindings.map(requestBinding), takenAnywhere());
    for (const [binding, name] of names) symbols.services.set(binding, { name, module: SOAP_MODULE });
  }

  // These come last, so that the option changes no other name.
  if (input.options.jsonTypes) {
    const name = allocateName("AnyRootJson", takenAnywhere());
    symbols.anyRootJson = { name, module: SET_MODULE };
    const sharing = typesSharingFields(input);
    for (const { taken, owners } of scopes) {
      const requests = owners.flatMap(([owner, document]) => {
        const stem = typeNameOf(owner);
        if (stem === undefined) return [];
        const json = derived(namerFor(document), owner, "json", `${stem}Json`);
        if (!sharing.has(owner)) return [json];
        return [json, derived(namerFor(document), owner, "fieldsJson", `${stem}FieldsJson`, 2)];
      });
      allocate(requests, taken.add(name));
    }
  }

  const introducers = new Map(
    inventory.complexTypes.flatMap((type) =>
      ownItemFields(type, shapes).map((field) => [field, type] as const),
    ),
  );
  const moduleOf = placeSymbols({ ...input, symbols, introducers });
  for (const { wish, symbol } of unplaced) symbol.module = moduleOf(wish.owner, wish.role);
  return symbols;
}

/** The types whose JSON fields need a name of their own, for subtypes or for the content of a user's class. */
function typesSharingFields({ shapes, hierarchy, customs }: NamingInput): Set<Owner> {
  const types = new Set<Owner>();
  for (const [type, shape] of shapes) {
    if (shape.base) types.add(shape.base.type);
    if (hierarchy.subtypesOf(type).length > 0 || hasCustomClass(shape, customs)) types.add(type);
  }
  return types;
}

const ORIGIN_RANKS = { named: 0, redefined: 2, element: 4, attribute: 6, message: 0 };
const LOCAL_RANK = 8;

function requestType({ type, name, parents, origin }: DeclaredType, namer: Namer): NameRequest<Wish> {
  const own = namer.type(type.document?.targetNamespace ?? "", name);
  const isLocal = parents.length > 0;
  let candidates = [own];
  if (origin === "redefined") candidates = [`${own}Original`];
  else if (isLocal)
    for (const parent of parents.slice(0, 3))
      candidates.push(namer.nestedType(parent, candidates.at(-1) ?? own));
  else if (origin !== "named") candidates.push(own + upperFirst(origin));
  return {
    key: { owner: type, role: "type" },
    candidates: candidates.map((each) => namer.avoiding(RESERVED_EXPORTS, each)),
    rank: isLocal ? LOCAL_RANK : ORIGIN_RANKS[origin] + (own === name ? 0 : 1),
    tieBreak: [name, ...parents, origin].join(" "),
    yields: isLocal,
  };
}

function derived(namer: Namer, owner: Owner, role: Role, name: string, rank = 1): NameRequest<Wish> {
  return {
    key: { owner, role },
    candidates: [namer.avoiding(RESERVED_EXPORTS, name)],
    rank,
    tieBreak: `${role} ${owner.name ?? ""}`,
  };
}

function requestElement(
  element: ElementDeclaration,
  { namerFor, roots, skeletons }: NamingInput,
): NameRequest<Wish>[] {
  const namer = namerFor(element.document);
  const requests = [derived(namer, element, "descriptor", namer.descriptor(element), 0)];
  if (skeletons) return requests;
  if (roots.has(element)) {
    if (!namer.options.suppressParsing)
      requests.push(derived(namer, element, "parser", namer.parser(element)));
    requests.push(derived(namer, element, "serializer", namer.serializer(element)));
  }
  if (element.substitutes.length > 0)
    requests.push(derived(namer, element, "type", `${namer.inTypeStyle(element.name)}Item`, 2));
  return requests;
}

function requestCompanions(type: TypeDefinition, name: string, input: NamingInput): NameRequest<Wish>[] {
  const namer = input.namerFor(type.document);
  const requests = [derived(namer, type, "descriptor", `${name}Schema`)];
  if (input.skeletons && (type.kind === "complexType" || input.mapped.has(type))) {
    requests.push(derived(namer, type, "class", name + input.skeletons.typeSuffix, 0));
  }
  if (type.kind === "simpleType") return requests;
  requests.push(derived(namer, type, "init", `${name}Init`), derived(namer, type, "args", `${name}Args`, 3));
  const custom = input.customs.classes.get(type);
  if (custom) requests.push(derived(namer, type, "class", escapeName(custom.baseName ?? `${name}Base`), 0));
  if (input.hierarchy.subtypesOf(type).length > 0)
    requests.push(derived(namer, type, "subtypeInit", `${name}SubtypeInit`, 3));
  for (const field of ownItemFields(type, input.shapes)) {
    const stem = name.endsWith(upperFirst(field.name)) ? name : name + upperFirst(field.name);
    requests.push(derived(namer, field, "type", escapeName(`${stem}Item`), 2));
  }
  return requests;
}
