import type { ComplexTypeComponent, ElementDeclaration, TypeDefinition } from "@xsdbind/frontend";
import type { ElementField } from "../members/shape.js";
import type { NamingInput } from "../names/allocate-symbols.js";
import type { Owner, Role, Symbols } from "../names/symbol-table.js";
import { entryOf } from "../tables.js";
import { countCustomAncestors, placeClasses } from "./class-modules.js";
import { bindingModuleOf, derivedModuleOf } from "./module-paths.js";
import { pathTypes } from "./type-files.js";

interface PlacementInput extends NamingInput {
  /** With their names, but as yet without modules. */
  readonly symbols: Symbols;
  /** The type that introduces each field that owns symbols. */
  readonly introducers: ReadonlyMap<ElementField, ComplexTypeComponent>;
}

const BINDING_ROLES: ReadonlySet<Role> = new Set(["descriptor", "parser", "serializer"]);

/**
 * Decides which module exports each symbol. The descriptors of types stay together even with a file per type:
 * they refer to each other, and the chain of imports would overflow the stack.
 */
export function placeSymbols(input: PlacementInput): (owner: Owner, role: Role) => string {
  const { shapes, paths, introducers, customs } = input;
  const classModules = placeClasses([...shapes.values()], (shape) =>
    derivedModuleOf(entryOf(paths, shape.type.document), countCustomAncestors(shape, customs)),
  );
  const componentOf = (owner: Owner): TypeDefinition | ElementDeclaration =>
    "role" in owner ? entryOf(introducers, owner) : owner;
  const typeFiles = pathTypes(input, (type) => input.symbols.find(type, "type")?.name);

  return (owner, role) => {
    const component = componentOf(owner);
    const { document } = component;
    const home = entryOf(paths, document);
    if (component.kind === "element") {
      const joinsType =
        document && document === component.type.document && input.optionsFor(document).fatTypeFile;
      const module = (joinsType ? typeFiles.get(component.type) : undefined) ?? home;
      return BINDING_ROLES.has(role) ? bindingModuleOf(module) : module;
    }
    const isUsersClass = role === "type" && owner === component && customs.classes.has(component);
    if (isUsersClass || BINDING_ROLES.has(role)) return bindingModuleOf(home);
    return (
      typeFiles.get(component) ??
      (component.kind === "complexType" ? entryOf(classModules, entryOf(shapes, component)) : home)
    );
  };
}
