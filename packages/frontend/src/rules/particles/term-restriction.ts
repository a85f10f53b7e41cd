// Part 1, 3.9.6: what rcase-NameAndTypeOK and rcase-NSSubset ask of the terms, whatever their occurrence.
import type { XsdVersion } from "@xsdbind/datatypes";
import { methodsBetween, valueTypeOf } from "../../derivations.js";
import type { ElementDeclaration, TypeDefinition, Wildcard } from "../../graph.js";
import { isSameValue, textOf } from "../../literals.js";
import { allowsNamespace } from "../../queries.js";
import { describeType } from "../../wording.js";
import { haveEquivalentAlternatives } from "../type-tables.js";
import { isValidlyDerived } from "../valid-derivation.js";

const STRENGTH = { skip: 0, lax: 1, strict: 2 };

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

/** Why a wildcard cannot restrict another, as the rest of a sentence about it. */
export function wildcardFault(wildcard: Wildcard, base: Wildcard): string | undefined {
  const [own, wider] = [wildcard.namespaces, base.namespaces];
  const isSubset =
    own.kind === "only"
      ? own.list.every((namespace) => allowsNamespace(wider, namespace))
      : wider.kind === "not" && wider.list.every((namespace) => own.list.includes(namespace));
  return isSubset
    ? strengthFault(wildcard, base)
    : "allows a namespace that the wildcard of the base does not";
}

/** The same, for `processContents` alone. */
export function strengthFault(wildcard: Wildcard, base: Wildcard): string | undefined {
  const isOfAnyType = !base.document;
  if (isOfAnyType || STRENGTH[wildcard.processContents] >= STRENGTH[base.processContents]) return undefined;
  return `has processContents="${wildcard.processContents}"; expected nothing weaker than the base's "${base.processContents}"`;
}

function isRestrictionOf(type: TypeDefinition, base: TypeDefinition, version: XsdVersion): boolean {
  return isValidlyDerived(type, base, version) && !methodsBetween(type, base).includes("extension");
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
