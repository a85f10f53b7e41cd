// Part 1 of XSD 1.1, 3.8.6.3: when the alternatives of two declarations are equivalent.
import type { ElementDeclaration, TypeAlternative } from "../../graph/graph.js";

export function haveEquivalentAlternatives(a: ElementDeclaration, b: ElementDeclaration): boolean {
  const [first, second] = [tableOf(a), tableOf(b)];
  return (
    first.length === second.length &&
    first.every(({ test, type }, index) => {
      const other = second[index];
      return (
        type === other?.type &&
        test?.source === other.test?.source &&
        test?.defaultNamespace === other.test?.defaultNamespace
      );
    })
  );
}

/** Without a default of its own, a table ends in the declared type. */
function tableOf({
  alternatives = [],
  type,
}: ElementDeclaration): readonly Pick<TypeAlternative, "test" | "type">[] {
  return alternatives.at(-1)?.test ? [...alternatives, { test: undefined, type }] : alternatives;
}
