import { checksOf } from "./check-facets.js";
import { type Check, type Facets, NO_FACETS, restrict } from "./facets.js";
import type { Codec, SimpleType, SimpleTypeDefinition, WhiteSpace } from "./simple-type.js";
import { safeIntegerSpace } from "./spaces/integer-space.js";
import { readAnyText, stringSpace } from "./spaces/string-space.js";
import type { ValueSpace } from "./spaces/value-space.js";
import type { Normalization } from "./white-space.js";

/** A derivation step, with what only a built-in type may say. */
export interface Definition extends SimpleTypeDefinition {
  readonly space?: ValueSpace;
  readonly role?: SimpleType["role"];
}

/** All that a type inherits and states, flattened. */
export interface Rules {
  readonly space: ValueSpace;
  readonly whiteSpace: WhiteSpace;
  /** What `parse` must do to a text first. */
  readonly normalization: Normalization;
  readonly facets: Facets;
  /** Every text is valid, and is its own value once it is normalized. */
  readonly isAnyText: boolean;
  /** Those of all facets besides the enumeration. */
  readonly checks: readonly Check[];
  /** Whether values are strings, and so their own keys. */
  readonly isText: boolean;
  readonly isSafeInteger: boolean;
  /** Copied from the space, as spaces differ in shape and these are read for every value. */
  readonly isLimited: boolean;
  readonly read: ValueSpace["read"];
  readonly write: ValueSpace["write"];
  readonly convert: ValueSpace["convert"];
  /** Each value of the JavaScript type has a text that reads back as it, and that only facets can refuse. */
  readonly isCheckedAsValue: boolean;
  readonly print: NonNullable<ValueSpace["print"]>;
  readonly hasYear: boolean;
  /** Any text is valid as it stands, if it has the right length. */
  readonly hasOnlyLengthFacets: boolean;
  /** For an enumeration of strings: the enumerators that have passed every check. */
  readonly accepted: Map<string, string> | undefined;
  readonly codec: Codec | undefined;
  /** A codec makes its values, or some of its items or members. */
  readonly isCustom: boolean;
  readonly itemType: SimpleType | undefined;
  readonly memberTypes: readonly SimpleType[];
  readonly role: SimpleType["role"];
  readonly hasRoles: boolean;
  readonly spellingMatters: boolean;
  readonly usesPrefixes: boolean;
}

/** `base` is absent for a list, a union and `anySimpleType`. */
export function flatten(
  step: Definition,
  base: Rules | undefined,
  rulesOf: (type: SimpleType) => Rules,
): Rules {
  const ownSpace = step.safeInteger
    ? safeIntegerSpace()
    : (step.space ?? (step.variety as ValueSpace | undefined));
  const space = ownSpace ?? base?.space ?? stringSpace();
  const { itemType, memberTypes = [] } = space;
  const baseWhiteSpace =
    base?.whiteSpace ?? (itemType ? "collapse" : sharedWhiteSpace(memberTypes.map(rulesOf)));
  const facets = restrict(base?.facets ?? NO_FACETS, step, space, baseWhiteSpace);
  const { patterns, checks } = facets;
  const isText = space.lengthUnit === "character";
  const isSafeInteger = step.safeInteger ?? base?.isSafeInteger ?? false;
  const codec = step.codec ?? base?.codec;
  const role = step.role ?? base?.role;
  const parts = itemType ? [itemType] : memberTypes;
  const isRespelt = patterns.length > 0 && !(itemType ? rulesOf(itemType).isText : isText);
  const whiteSpace = step.whiteSpace ?? baseWhiteSpace;
  const allChecks = checksOf(facets, space);
  const isRestricted = allChecks.length > 0;
  return {
    space,
    whiteSpace,
    normalization:
      space.skipsSpace && !isRestricted && !codec
        ? "preserve"
        : space.isUnspaced || space.isLimited
          ? "trim"
          : whiteSpace,
    facets,
    isAnyText: space.read === readAnyText && !isRestricted && !facets.enumeration && !codec,
    checks: allChecks,
    isText,
    isSafeInteger,
    isLimited: space.isLimited ?? false,
    read: space.read,
    write: space.write,
    convert: space.convert,
    isCheckedAsValue:
      (space.isWrittenValid ?? false) && !codec && !facets.enumeration && patterns.length === 0,
    print: space.print ?? String,
    hasOnlyLengthFacets:
      space.read === readAnyText &&
      whiteSpace === "preserve" &&
      patterns.length + checks.length === 0 &&
      !facets.enumeration &&
      !codec,
    hasYear: /^(?:date|gYear)/.test(space.family),
    accepted:
      facets.enumeration && space.family === "string" && checks.length === 0 && !codec
        ? new Map()
        : undefined,
    codec,
    isCustom: codec !== undefined || parts.some((type) => rulesOf(type).isCustom),
    itemType,
    memberTypes,
    role,
    hasRoles: role !== undefined || parts.some((type) => type.hasRoles),
    usesPrefixes:
      space.family === "QName" || space.family === "NOTATION" || parts.some((type) => type.usesPrefixes),
    spellingMatters: !codec && (isRespelt || memberTypes.length > 0 || (itemType?.spellingMatters ?? false)),
  };
}

/** As much as every member of a union does, so that none of them can tell. */
function sharedWhiteSpace(members: readonly Rules[]): WhiteSpace {
  const kinds = members.map(({ whiteSpace }) => whiteSpace);
  if (kinds.length === 0 || kinds.includes("preserve")) return "preserve";
  return kinds.includes("replace") ? "replace" : "collapse";
}
