import { isFields, type SoapBinding, type SoapOperation } from "@xsdbind/runtime";

/** Each operation with its key. */
export function operationsOf(binding: SoapBinding): (readonly [string, SoapOperation])[] {
  if (!isFields(binding?.operations))
    throw new TypeError("expected a generated binding, such as shopBinding, as the first argument");
  return Object.entries(binding.operations);
}
