// The keys of a SOAP binding's descriptor.
import type { ElementDeclaration, ServiceBinding, ServiceOperation, ServicePart } from "@xsdbind/frontend";
import { allocateNames, type NameRequest } from "./allocate.js";
import { avoiding, RESERVED_FIELDS } from "./reserved.js";
import { camelCase } from "./words.js";

/** The export of `index` that lists all bindings. */
export const SOAP_BINDINGS = "soapBindings";

/** A client with a method `then` would look like a promise. */
const RESERVED_METHODS: ReadonlySet<string> = new Set([...RESERVED_FIELDS, "then"]);

export function requestBinding(binding: ServiceBinding): NameRequest<ServiceBinding> {
  const stem = camelCase(binding.name);
  const candidates = [stem.endsWith("Binding") ? stem : `${stem}Binding`];
  return { key: binding, candidates, rank: 0, tieBreak: `${binding.name} ${binding.namespace}` };
}

/** In a clash, the operation that the WSDL spells in camel case keeps its name. Overloads are numbered in order. */
export function nameOperations({ operations }: ServiceBinding): Map<ServiceOperation, string> {
  const requests = operations.map((operation) => {
    const name = avoiding(RESERVED_METHODS, camelCase(operation.name));
    return {
      key: operation,
      candidates: [name],
      rank: Number(name !== operation.name),
      tieBreak: operation.name,
    };
  });
  return allocateNames(requests, new Set());
}

export function nameHeaders(headers: readonly ServicePart[]): Map<ElementDeclaration, string> {
  return nameParts(headers, ({ name, element }) => [camelCase(name), camelCase(element.name)]);
}

/**
 * An entry's kind is its element's name. Those that share one go by the names of their faults. So do the parts that
 * Axis calls "fault", even alone, or one exception would have two kinds in a service.
 */
export function nameFaults(faults: readonly ServicePart[]): Map<ElementDeclaration, string> {
  return nameParts(faults, ({ name, element }) => {
    const own = name || element.name;
    return element.name === "fault" && !element.isGlobal ? [own] : [element.name, own];
  });
}

function nameParts(
  parts: readonly ServicePart[],
  candidatesOf: (part: ServicePart) => string[],
): Map<ElementDeclaration, string> {
  const distinct = parts.filter(
    (part, at) => parts.findIndex(({ element }) => element === part.element) === at,
  );
  const requests = distinct.map((part) => ({
    key: part.element,
    candidates: candidatesOf(part).map((name) => avoiding(RESERVED_FIELDS, name)),
    rank: 0,
    tieBreak: "",
    yields: true,
  }));
  return allocateNames(requests, new Set());
}
