import { globalName, type SchemaNode } from "../check/schema-node.js";
import type { Named } from "../graph/graph.js";
import { nameKey } from "../graph/name-key.js";

/** Part 1, 2.5. */
export type SymbolSpace = "type" | "element" | "attribute" | "group" | "attributeGroup" | "notation";

export function symbolSpaceOf({ tag }: SchemaNode): SymbolSpace {
  return tag === "simpleType" || tag === "complexType" ? "type" : (tag as SymbolSpace);
}

/** The top-level nodes that are in force, in the order in which their names first came. */
export class SymbolTable {
  private readonly spaces = new Map<SymbolSpace, Map<string, SchemaNode>>();

  get(space: SymbolSpace, name: Named): SchemaNode | undefined {
    return this.spaces.get(space)?.get(nameKey(name));
  }

  /** The node in force under the name that this one defines. */
  namesakeOf(node: SchemaNode): SchemaNode | undefined {
    return this.get(symbolSpaceOf(node), globalName(node));
  }

  set(node: SchemaNode): void {
    const space = symbolSpaceOf(node);
    const nodes = this.spaces.get(space) ?? new Map<string, SchemaNode>();
    this.spaces.set(space, nodes.set(nameKey(globalName(node)), node));
  }

  all(space: SymbolSpace): SchemaNode[] {
    return [...(this.spaces.get(space)?.values() ?? [])];
  }
}
