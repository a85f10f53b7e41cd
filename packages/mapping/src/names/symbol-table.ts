import type { ElementDeclaration, ServiceBinding, TypeDefinition } from "@xsdbind/frontend";
import type { ElementField } from "../members/shape.js";
import type { ModuleSymbol } from "../model/model.js";

export type Owner = TypeDefinition | ElementDeclaration | ElementField;

/**
 * "type" is a class, or the alias of a simple type, of an element's substitutes or of a field's items.
 * "class" is the generated class of a type whose own class the user supplies, or a type's skeleton.
 * "fieldsJson" is the JSON of a type's own fields, where "json" allows more than those.
 */
export type Role =
  | "type"
  | "class"
  | "descriptor"
  | "init"
  | "args"
  | "subtypeInit"
  | "parser"
  | "serializer"
  | "json"
  | "fieldsJson";

/** The exported names of a schema set, by what they belong to and the role that they have for it. */
export class Symbols {
  /** Set if JSON types are generated. */
  anyRootJson: ModuleSymbol | undefined;
  readonly services = new Map<ServiceBinding, ModuleSymbol>();
  private readonly table = new Map<Role, Map<Owner, ModuleSymbol>>();

  set(owner: Owner, role: Role, symbol: ModuleSymbol): void {
    const owners = this.table.get(role) ?? new Map<Owner, ModuleSymbol>();
    this.table.set(role, owners.set(owner, symbol));
  }

  find(owner: Owner, role: Role): ModuleSymbol | undefined {
    return this.table.get(role)?.get(owner);
  }

  get(owner: Owner, role: Role): ModuleSymbol {
    const symbol = this.find(owner, role);
    if (!symbol) throw new Error(`no ${role} was named for ${owner.name ?? "an anonymous type"}`);
    return symbol;
  }
}
