// Part 1, 3.9.6: what rcase-NameAndTypeOK asks of the elements, whatever their occurrence.
import { textOf, type XsdVersion } from "@xsdbind/datatypes";
import { describeType } from "../../diagnostics/wording.js";
import { valueTypeOf } from "../../graph/derivations.js";
import type { ElementDeclaration } from "../../graph/graph.js";
import { isSameValue } from "../../graph/literals.js";
import { haveEquivalentAlternatives } from "../relations/type-tables.js";
import { isRestrictionOf } from "../relations/valid-derivation.js";

/** Why an element cannot restrict one of the same name, as the rest of a sentence about it. */
export function elementFault(
  element: ElementDeclaration,
  base: ElementDeclaration,
  version: XsdVersion,
): string | undefined {
  if (element === base) return undefined;
  if (element.nillable && !base.nillable) return "is nillable; expected it not to be, as in the base";
  if (!isRestrictionOf(element.type, base.type, version)) {
    return `has ${describeType(element.type)}; expected what it has in the base, ${describeType(base.type)}, or a restriction of that`;
  }
  if (!keepsFixedValue(element, base, version)) return "must keep the fixed value that it has in the base";
  if (version === "1.0") {
    const added = element.identityConstraints.find((one) => !base.identityConstraints.includes(one));
    if (added) return `has the identity constraint "${added.name}", which a restriction cannot add`;
  } else {
    const lost = base.identityConstraints.find((one) => !element.identityConstraints.includes(one));
    if (lost) return `must keep the identity constraint "${lost.name}" that it has in the base`;
    if (!haveEquivalentAlternatives(element, base)) return "must have the same alternatives as in the base";
  }
  const unblocked = [...base.block].find((method) => !element.block.has(method));
  return unblocked && `must block ${unblocked}, as it does in the base`;
}

function keepsFixedValue(
  { valueConstraint: own }: ElementDeclaration,
  base: ElementDeclaration,
  version: XsdVersion,
): boolean {
  if (base.valueConstraint?.kind !== "fixed") return true;
  if (own?.kind !== "fixed") return false;
  const { type, valueConstraint } = base;
  const textType = valueTypeOf(type);
  return textType
    ? isSameValue(own.value, valueConstraint.value, textType, version)
    : textOf(own.value) === textOf(valueConstraint.value);
}
