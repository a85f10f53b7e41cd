import { textOf, type XsdVersion } from "@xsdbind/datatypes";
import type { Facet, SimpleTypeComponent } from "../../graph/graph.js";
import { compareLiterals } from "../../graph/literals.js";

const WHITE_SPACE = ["preserve", "replace", "collapse"];

/** Orders two facets of like kind by their values: -1, 0, 1, or NaN if they have no order. */
export function compareFacets(a: Facet, b: Facet, type: SimpleTypeComponent, version: XsdVersion): number {
  if (a.name.endsWith("clusive")) return compareLiterals(a.value, b.value, type, version);
  if (a.name === "explicitTimezone") return textOf(a.value) === textOf(b.value) ? 0 : NaN;
  const rankOf = ({ name, value }: Facet): number =>
    name === "whiteSpace" ? WHITE_SPACE.indexOf(textOf(value)) : Number(textOf(value));
  return Math.sign(rankOf(a) - rankOf(b));
}
