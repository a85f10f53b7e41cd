import type { ElementDeclaration, SchemaSet, ServiceOperation } from "@xsdbind/frontend";

/** The elements of the operations' bodies, headers and faults. */
export function elementsOf(operations: readonly ServiceOperation[]): Set<ElementDeclaration> {
  return new Set(
    operations.flatMap(({ input, output, faults }) => [
      ...[input.body, output?.body].filter((body) => body !== undefined),
      ...[...input.headers, ...(output?.headers ?? []), ...faults].map(({ element }) => element),
    ]),
  );
}

/** What the WSDLs' messages need beside the schemas' own components. */
export interface Synthetic {
  /** The elements that are sent, and so get a descriptor. */
  readonly elements: readonly ElementDeclaration[];
  /** The elements whose type has a field for each part, sent or not. */
  readonly wrappers: readonly ElementDeclaration[];
}

export const NOTHING_SYNTHETIC: Synthetic = { elements: [], wrappers: [] };

export function syntheticOf({ service }: SchemaSet): Synthetic {
  const operations = service?.bindings.flatMap((binding) => binding.operations) ?? [];
  const messages = operations.flatMap(({ input, output }) => (output ? [input, output] : [input]));
  const unsent = new Set(messages.flatMap(({ body, isUnwrapped }) => (isUnwrapped ? [body] : [])));
  const all = [...elementsOf(operations)].filter(({ isGlobal }) => !isGlobal);
  return {
    elements: all.filter((element) => !unsent.has(element)),
    wrappers: all.filter(({ type }) => type.name === undefined),
  };
}
