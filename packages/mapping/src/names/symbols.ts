// Allocates every exported name before anything refers to one. Names are unique within a namespace.
import type {
  ComplexTypeComponent,
  ElementDeclaration,
  SchemaDocument,
  SchemaSet,
  TypeDefinition,
} from "@xsdbind/frontend";
import type { CustomTypes } from "../custom/custom-types.js";
import type { Surroundings } from "../options.js";
import type { DeclaredType, Inventory } from "../inventory.js";
import { type NameOf, placeSymbols } from "../layout/placement.js";
import type { Hierarchy } from "../members/hierarchy.js";
import { type ElementField, fieldsOf, type Shape } from "../members/shape.js";
import type { ModuleSymbol } from "../model.js";
import { allocateNames, groupBy, type NameRequest } from "./allocate.js";
import { ROOT_EXPORTS } from "./namespace-groups.js";
import { avoiding, RESERVED_EXPORTS } from "./reserved.js";
import { camelCase, pascalCase, upperFirst } from "./words.js";

export type Owner = TypeDefinition | ElementDeclaration | ElementField;

/**
 * "type" is a class, or the alias of a simple type, of an element's substitutes or of a field's items.
 * "class" is the generated class of a type whose own class the user supplies.
 */
export type Role =
  "type" | "class" | "descriptor" | "init" | "args" | "subtypeInit" | "parser" | "serializer";

export class Symbols {
  private readonly table = new Map<Owner, Partial<Record<Role, ModuleSymbol>>>();

  set(owner: Owner, role: Role, symbol: ModuleSymbol): void {
    const roles = this.table.get(owner) ?? {};
    roles[role] = symbol;
    this.table.set(owner, roles);
  }

  find(owner: Owner, role: Role): ModuleSymbol | undefined {
    return this.table.get(owner)?.[role];
  }

  get(owner: Owner, role: Role): ModuleSymbol {
    const symbol = this.find(owner, role);
    if (!symbol) throw new Error(`no ${role} was named for ${owner.name ?? "an anonymous type"}`);
    return symbol;
  }
}

export interface NamingInput extends Surroundings {
  readonly customs: CustomTypes;
  readonly schemaSet: SchemaSet;
  readonly inventory: Inventory;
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
  const { schemaSet, inventory, shapes, groups } = input;
  const names = new Map<Owner, Map<Role, string>>();
  const nameOf: NameOf = (owner, role) => names.get(owner)?.get(role);
  const typesByNamespace = groupBy(inventory.types, ({ type }) => type.document?.targetNamespace);
  const elementsByNamespace = groupBy(schemaSet.elements, ({ document }) => document?.targetNamespace);

  for (const namespace of groups.keys()) {
    const taken = new Set<string>([...ROOT_EXPORTS, ...groups.values()]);
    const allocate = (requests: readonly NameRequest<Wish>[]): void => {
      for (const [{ owner, role }, name] of allocateNames(requests, taken))
        names.set(owner, (names.get(owner) ?? new Map<Role, string>()).set(role, name));
    };
    const types = typesByNamespace.get(namespace) ?? [];
    const elements = elementsByNamespace.get(namespace) ?? [];
    // What users write most keeps its natural name.
    allocate(types.map((declared) => requestType(declared)));
    allocate([
      ...elements.flatMap((element) => requestElement(element)),
      ...types.flatMap(({ type }) => requestCompanions(type, nameOf(type, "type") ?? "", input)),
    ]);
    const itemOwners = [...elements, ...types.flatMap(({ type }) => ownItemFields(type, shapes))];
    allocate(
      itemOwners.flatMap((owner) => {
        const item = nameOf(owner, "type");
        return item === undefined ? [] : [derived(owner, "init", `${item}Init`)];
      }),
    );
  }

  const introducers = new Map(
    inventory.complexTypes.flatMap((type) =>
      ownItemFields(type, shapes).map((field) => [field, type] as const),
    ),
  );
  const placement = placeSymbols({ ...input, introducers });
  const symbols = new Symbols();
  for (const [owner, roles] of names)
    for (const [role, name] of roles)
      symbols.set(owner, role, { name, module: placement.moduleOf(owner, role, nameOf) });
  return symbols;
}

const ORIGIN_RANKS = { named: 0, redefined: 2, element: 4, attribute: 6 };
const LOCAL_RANK = 8;

function requestType({ type, name, parents, origin }: DeclaredType): NameRequest<Wish> {
  const own = pascalCase(name);
  const isLocal = parents.length > 0;
  let candidates = [own];
  if (origin === "redefined") candidates = [`${own}Original`];
  else if (isLocal)
    for (const parent of parents.slice(0, 3)) candidates.push(pascalCase(parent) + candidates.at(-1));
  else if (origin !== "named") candidates.push(own + upperFirst(origin));
  return {
    key: { owner: type, role: "type" },
    candidates: candidates.map((each) => avoiding(RESERVED_EXPORTS, each)),
    rank: isLocal ? LOCAL_RANK : ORIGIN_RANKS[origin] + (own === name ? 0 : 1),
    tieBreak: [name, ...parents, origin].join(" "),
    yields: isLocal,
  };
}

function derived(owner: Owner, role: Role, name: string, rank = 1): NameRequest<Wish> {
  return { key: { owner, role }, candidates: [name], rank, tieBreak: `${role} ${owner.name ?? ""}` };
}

function requestElement(element: ElementDeclaration): NameRequest<Wish>[] {
  const name = pascalCase(element.name);
  const requests = [derived(element, "descriptor", `${camelCase(element.name)}Element`, 0)];
  if (!element.abstract) {
    requests.push(
      derived(element, "parser", `parse${name}`),
      derived(element, "serializer", `serialize${name}`),
    );
  }
  if (element.substitutes.length > 0) requests.push(derived(element, "type", `${name}Item`, 2));
  return requests;
}

function requestCompanions(type: TypeDefinition, name: string, input: NamingInput): NameRequest<Wish>[] {
  const requests = [derived(type, "descriptor", `${name}Schema`)];
  if (type.kind === "simpleType") return requests;
  requests.push(derived(type, "init", `${name}Init`), derived(type, "args", `${name}Args`, 3));
  const custom = input.customs.classes.get(type);
  if (custom)
    requests.push(derived(type, "class", avoiding(RESERVED_EXPORTS, custom.baseName ?? `${name}Base`), 0));
  if (input.hierarchy.subtypesOf(type).length > 0)
    requests.push(derived(type, "subtypeInit", `${name}SubtypeInit`, 3));
  for (const field of ownItemFields(type, input.shapes)) {
    const stem = name.endsWith(upperFirst(field.name)) ? name : name + upperFirst(field.name);
    requests.push(derived(field, "type", `${stem}Item`, 2));
  }
  return requests;
}

/** The arrays of `{ kind, value }` that a type introduces. */
export function ownItemFields(type: TypeDefinition, shapes: NamingInput["shapes"]): ElementField[] {
  const shape = type.kind === "complexType" ? shapes.get(type) : undefined;
  return fieldsOf(shape, "elements").filter(
    ({ holds, name }) => holds === "items" && !shape?.base?.fieldNames.has(name),
  );
}
