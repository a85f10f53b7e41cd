// What the functions of one root and those of any root share.
import type { RootFunctionBinding } from "../model/model.js";
import type { NamingOptions } from "../names/options.js";

export const REFUSAL = "Throws an `XsdError` if it is not valid.";

export function serializeDefaultsOf({
  omitDefaultAttributes,
}: NamingOptions): RootFunctionBinding["defaultOptions"] {
  return omitDefaultAttributes ? { omitDefaults: true } : undefined;
}
