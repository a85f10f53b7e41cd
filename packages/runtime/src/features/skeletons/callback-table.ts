import { NameTable } from "../../core/content/name-table.js";
import type { CallbackDefinition } from "../../core/descriptors/definitions.js";
import type { ComplexType } from "../../core/descriptors/descriptors.js";
import { ancestryOf } from "./ancestry.js";

/** Which callback of a skeleton gets what. */
export class CallbackTable {
  readonly elements = new NameTable<CallbackDefinition>();
  readonly attributes = new NameTable<CallbackDefinition>();
  /** The names of the others. */
  readonly others: Partial<Record<"value" | "text" | "any" | "anyAttribute", string>> = {};

  constructor(type: ComplexType) {
    const all = ancestryOf(type).flatMap(({ definition }) =>
      type.definition.class === definition.class ||
      type.definition.class.prototype instanceof definition.class
        ? (definition.callbacks ?? [])
        : [],
    );
    // An element's own callback comes before that of a head which it can stand for.
    for (const callback of all) {
      for (const { definition } of callback.ref?.definition.substitutes ?? []) {
        this.elements.set(definition.namespace ?? "", definition.name, callback);
      }
    }
    for (const callback of all) {
      const { namespace = "", local = callback.name } = callback;
      const head = callback.ref?.definition;
      if (head) this.elements.set(head.namespace ?? "", head.name, callback);
      else if (callback.for === undefined) this.elements.set(namespace, local, callback);
      else if (callback.for === "attribute") this.attributes.set(namespace, local, callback);
      else this.others[callback.for] = callback.name;
    }
  }
}

const tables = /* @__PURE__ */ new WeakMap<ComplexType, CallbackTable>();

export function callbackTableOf(type: ComplexType): CallbackTable {
  let table = tables.get(type);
  if (!table) tables.set(type, (table = new CallbackTable(type)));
  return table;
}
