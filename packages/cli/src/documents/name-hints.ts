import { nearestName } from "@xsdbind/runtime";

const MOST_LISTED = 8;

/** The first few names. */
export function listed(names: readonly string[]): string {
  const shown = names.slice(0, MOST_LISTED).join(", ") || "a schema that has one";
  return names.length > MOST_LISTED ? `${shown} and ${names.length - MOST_LISTED} more` : shown;
}

/** The end of a message about an unknown name: the nearest of the spellings, or else a list of the names. */
export function nameHint(
  typed: string,
  names: readonly string[],
  spellings: Iterable<string> = names,
): string {
  const nearest = nearestName(typed, spellings);
  return nearest === undefined ? `: expected ${listed(names)}` : `; did you mean '${nearest}'?`;
}
