import type { SoapBinding } from "@xsdbind/runtime";
import { type BoundOperation, operationsIn } from "@xsdbind/soap/any-message";
import { Failure } from "../failure.js";
import { nameHint } from "./name-hints.js";

/** Those with these names, as the WSDL spells them or in camel case; all if there is no name. */
export function chosenOperations(
  bindings: readonly SoapBinding[] | undefined,
  names: readonly string[],
): BoundOperation[] {
  const all = operationsIn(bindings ?? []);
  if (names.length === 0) return all;
  if (all.length === 0)
    throw new Failure("--operation needs a WSDL with SOAP operations, and --schema names none");
  const known = new Set(all.flatMap(({ key, operation }) => [operation.name, key]));
  const unknown = names.find((name) => !known.has(name));
  if (unknown === undefined)
    return all.filter(({ key, operation }) => names.includes(operation.name) || names.includes(key));
  const hint = nameHint(unknown, operationNames(all), known);
  throw new Failure(`no operation of a SOAP binding is named '${unknown}'${hint}`);
}

export function operationNames(operations: readonly BoundOperation[]): string[] {
  return [...new Set(operations.map(({ operation }) => operation.name))];
}
