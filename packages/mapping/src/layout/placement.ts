import type { ComplexTypeComponent, ElementDeclaration, TypeDefinition } from "@xsdbind/frontend";
import type { ElementField } from "../members/shape.js";
import { entryOf } from "../names/allocate.js";
import type { NamingInput, Owner, Role } from "../names/symbols.js";
import { placeClasses } from "./class-modules.js";
import { bindingModuleOf } from "./module-paths.js";

export interface PlacementInput extends NamingInput {
  /** The type that introduces each field that owns symbols. */
  readonly introducers: ReadonlyMap<ElementField, ComplexTypeComponent>;
}

export type NameOf = (owner: Owner, role: Role) => string | undefined;

export interface Placement {
  moduleOf(owner: Owner, role: Role, nameOf: NameOf): string;
}

/** Decides which module exports each symbol. It is asked once all names are known. */
export function placeSymbols({ shapes, paths, introducers }: PlacementInput): Placement {
  const classModules = placeClasses([...shapes.values()], ({ type }) => entryOf(paths, type.document));
  const componentOf = (owner: Owner): TypeDefinition | ElementDeclaration =>
    "role" in owner ? entryOf(introducers, owner) : owner;
  return {
    moduleOf(owner, role) {
      const component = componentOf(owner);
      const home = entryOf(paths, component.document);
      if (role === "descriptor" || role === "parser" || role === "serializer") return bindingModuleOf(home);
      return component.kind === "complexType" ? entryOf(classModules, entryOf(shapes, component)) : home;
    },
  };
}
