// A class does not import its descriptor, so the descriptor marks the class when it is first used.
import type { ComplexType } from "../descriptors/descriptors.js";
import { ModelObject } from "./model-object.js";

// Registered, so that two copies of the runtime read each other's marks.
const TYPE: unique symbol = /* @__PURE__ */ Symbol.for("xsdbind.type");

export function markClassOf(type: ComplexType): void {
  const { prototype } = type.definition.class;
  const mark = (key: symbol, value: unknown): boolean =>
    Reflect.defineProperty(prototype, key, { value, configurable: true, writable: true });
  mark(TYPE, type);
  // The classes of the first release have no base.
  for (const key of Object.getOwnPropertySymbols(ModelObject.prototype))
    if (!(key in prototype)) mark(key, ModelObject.prototype[key]);
}

/** The type of an instance, or a base of it; undefined if no document of its class was read, made or written. */
export function markedTypeOf(instance: object): ComplexType | undefined {
  return (instance as { [TYPE]?: ComplexType })[TYPE];
}
