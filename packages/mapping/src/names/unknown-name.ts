import { nearestName } from "@xsdbind/datatypes";
import type { Diagnostic } from "@xsdbind/frontend";

/** The warning for a name in an option that matches none of `known`. */
export function unknownName(
  option: string,
  name: string,
  expected: string,
  known: Iterable<string>,
): Diagnostic {
  const nearest = nearestName(name, known);
  const offer = nearest === undefined ? "" : `; did you mean "${nearest}"?`;
  const message = `${option} names "${name}", which is no ${expected}${offer}`;
  return { severity: "warning", id: "unknown-name", message, location: undefined };
}
