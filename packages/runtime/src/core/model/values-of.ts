/** One of several things that can stand in a place. */
export interface Item {
  kind: string;
  value: unknown;
}

/**
 * The values of one kind among `{ kind, value }` items, in order and with their type.
 * @example
 * ```ts examples/polymorphism/main.ts
 * for (const van of valuesOf(fleet.vehicle, "van")) console.log(`${van.plate} carries ${van.load} kg`);
 * ```
 */
export function valuesOf<Each extends Item, Kind extends Each["kind"]>(
  items: readonly Each[],
  kind: Kind,
): Extract<Each, { kind: Kind }>["value"][] {
  return items
    .filter((item): item is Extract<Each, { kind: Kind }> => item.kind === kind)
    .map((item) => item.value);
}
