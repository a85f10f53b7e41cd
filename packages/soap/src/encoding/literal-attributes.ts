import { type AnyAttribute, quote, type TypePlan } from "@xsdbind/runtime";
import { type TagAttribute, XSI_NAMESPACE } from "@xsdbind/xml";
import { versionOf } from "../versions.js";
import type { Accessor } from "./accessors.js";
import { EncodingFault } from "./encoding-fault.js";
import { isEmpty } from "./references.js";
import { isEncoding, isInstanceAttribute, isNil } from "./vocabulary.js";

/** The attributes of a value, without `xsi:type` and without those that only serve the encoding. */
export function literalAttributes({ element, value }: Accessor, type: TypePlan | undefined): TagAttribute[] {
  const isOpen = !type || type.content === "mixed";
  const isData = (attribute: AnyAttribute): boolean => {
    const { namespace = "", name } = attribute;
    if (type?.attribute(namespace, name)) return true;
    if (versionOf(namespace)) return name !== "encodingStyle";
    // An array that no type describes is known by these alone.
    if (isEncoding(namespace)) return isOpen && name !== "root" && name !== "id";
    if (namespace === "" && name === "id") return element === value && (isOpen || !!type.anyAttribute);
    if (namespace === "" && name === "href" && !isOpen && isEmpty(value)) {
      const message = `<${element.name}> refers to ${quote(attribute.value)}, expected "#" and an id in the envelope`;
      throw new EncodingFault("unresolved-idref", message, element);
    }
    return !isInstanceAttribute(attribute, "type") && !isInstanceAttribute(attribute, "nil");
  };
  const attributes = value.attributes
    .filter(isData)
    .map(({ namespace = "", name, prefix = "", value: text }) => ({
      namespace,
      local: name,
      prefix,
      value: text,
    }));
  if (isNil(value)) attributes.push(instanceAttribute("nil", "true"));
  return attributes;
}

export function instanceAttribute(local: "type" | "nil", value: string): TagAttribute {
  return { namespace: XSI_NAMESPACE, local, prefix: "xsi", value };
}
