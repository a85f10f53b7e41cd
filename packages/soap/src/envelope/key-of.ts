import type { AnyElement, ElementDescriptor } from "@xsdbind/runtime";

/** The key under which an element is declared. */
export function keyOf(
  { name, namespace }: AnyElement,
  declared: Readonly<Record<string, ElementDescriptor>>,
  aliases: Readonly<Record<string, string>> = {},
): string | undefined {
  const meant = aliases && Object.hasOwn(aliases, namespace) ? aliases[namespace] : namespace;
  return Object.keys(declared).find((key) => {
    const { definition } = declared[key]!;
    return definition.name === name && (definition.namespace ?? "") === meant;
  });
}
