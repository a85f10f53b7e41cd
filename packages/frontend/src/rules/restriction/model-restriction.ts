// The versions judge a restriction differently: 1.0 by its shape, 1.1 by what it accepts.
import type { SchemaSet } from "../../graph/graph.js";
import { nameKey } from "../../graph/name-key.js";
import { type Model, termsOf } from "../particles/model-terms.js";
import { inclusionFault } from "./language-inclusion.js";
import { type RestrictionFault, shapeCheck } from "./particle-restriction.js";

/** Says why the first model is not a valid restriction of the second, if it is not. */
export type RestrictionCheck = (model: Model, base: Model) => RestrictionFault | undefined;

export function restrictionCheck({ version, elements }: SchemaSet): RestrictionCheck {
  const shapeFault = shapeCheck(elements);
  if (version === "1.0") return (model, base) => shapeFault(model.particle, base.particle);
  const globals = new Map(elements.map((element) => [nameKey(element), element]));
  return (model, base) => {
    if (isPlain(model) && isPlain(base) && !shapeFault(model.particle, base.particle)) return undefined;
    return inclusionFault(model, base, globals);
  };
}

/** Whether the model has nothing for which 1.1 is the stricter, so that a fitting shape settles the matter. */
function isPlain(model: Model): boolean {
  const { elements, wildcards } = termsOf(model);
  return (
    wildcards.length === 0 &&
    elements.every(
      ({ type, alternatives, identityConstraints }) =>
        !alternatives?.length &&
        identityConstraints.length === 0 &&
        (type.kind === "complexType" || type.variety !== "union"),
    )
  );
}
