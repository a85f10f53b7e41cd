// What `clone` and `equals` can tell about an object without a descriptor.
import { SimpleValue } from "@xsdbind/datatypes";
import { NamespaceScope } from "@xsdbind/xml";
import { AnyElement } from "../model/any-element.js";
import { type CustomContent, hasCustomContent } from "../model/custom-content.js";
import { isFields, isPlainObject } from "../model/fields.js";

/** Whether an object is immutable or hides its state, as a `Decimal`, a `URL` or a Temporal value does. */
export function isOpaque(object: object): boolean {
  if (object instanceof SimpleValue || object instanceof NamespaceScope || !isFields(object)) return true;
  return !isPlainObject(object) && !hasCustomContent(object) && Object.keys(object).length === 0;
}

/** Not `instanceof`, which fails for bytes from another realm. */
export function isBytes(object: object): object is Uint8Array {
  return Object.prototype.toString.call(object) === "[object Uint8Array]";
}

/** What a custom class would write, as one element. */
export function writtenContentOf(object: CustomContent): AnyElement {
  const content = object.writeContent();
  return content instanceof AnyElement
    ? content
    : new AnyElement({ name: "content", children: [...content] });
}
