import type { TypePlan } from "@xsdbind/runtime";
import { versionOf } from "../versions.js";

export const SECURITY_UTILITY =
  "http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-wssecurity-utility-1.0.xsd";

/** Whether an attribute such as `mustUnderstand` or a signature's `wsu:Id` is one that a part's type does not know. */
export function belongsToEnvelope(type: TypePlan, namespace: string, local: string): boolean {
  if (namespace !== SECURITY_UTILITY && !versionOf(namespace)) return false;
  return !type.attributes.some((declared) => declared.namespace === namespace && declared.local === local);
}
