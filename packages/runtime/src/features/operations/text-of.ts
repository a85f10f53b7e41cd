import type { ComplexType, ElementDescriptor, NoInference } from "../../core/descriptors/descriptors.js";
import { pack } from "./pack.js";

/**
 * All the text inside an element, at any depth and in document order, as `textContent` gives it in a DOM. Simple
 * values count as they are written, and attributes do not count. The value need not be valid.
 * @throws XsdError if a field holds something that cannot be written.
 * @example
 * ```ts examples/mixed-content/main.ts
 * console.log(textOf(noteElement, note));
 * ```
 */
export function textOf<Value, Input>(
  descriptor: ElementDescriptor<Value, Input> | ComplexType<Value, Input>,
  value: NoInference<Value | Input>,
): string {
  return pack(descriptor, value, { validate: false }).text;
}
