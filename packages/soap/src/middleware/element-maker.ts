import { type AnyAttribute, AnyElement, type AnyNode, type SoapVersion } from "@xsdbind/runtime";
import { ENVELOPE_PREFIX, VERSIONS } from "../versions.js";

type ElementMaker = (name: string, children: AnyNode[], attributes?: AnyAttribute[]) => AnyElement;

/** Makes the elements of one namespace. */
export function elementMaker(namespace: string, prefix: string): ElementMaker {
  return (name, children, attributes) => new AnyElement({ name, namespace, prefix, children, attributes });
}

/** The attribute, or none. Both versions take the value "1". */
export function mustUnderstandIf(isWanted: boolean | undefined, version: SoapVersion): AnyAttribute[] {
  const { namespace } = VERSIONS[version];
  return isWanted ? [{ name: "mustUnderstand", namespace, prefix: ENVELOPE_PREFIX, value: "1" }] : [];
}
