// A class does not import its descriptor, so the descriptor marks the class when it is first used.
import type { ComplexType } from "../descriptors/descriptors.js";

// Registered, so that two copies of the runtime read each other's marks.
const TYPE: unique symbol = /* @__PURE__ */ Symbol.for("xsdbind.type");

export function markClassOf(type: ComplexType): void {
  Reflect.defineProperty(type.definition.class.prototype, TYPE, { value: type, configurable: true });
}

/** The type of an instance, or a base of it; undefined if no document of its class was read, made or written. */
export function markedTypeOf(instance: object): ComplexType | undefined {
  return (instance as { [TYPE]?: ComplexType })[TYPE];
}
