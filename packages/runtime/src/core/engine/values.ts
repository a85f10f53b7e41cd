import { Invalid, type Literal, quote, type ReadContext, type SimpleType, textOf } from "@xsdbind/datatypes";
import { contextOf } from "../plan/literals.js";

/** Checks a text against its type, and reads it as its field holds it. */
export function readValue(
  type: SimpleType,
  representation: SimpleType,
  text: string,
  context: ReadContext,
): unknown {
  const value = type.parse(text, context);
  if (representation === type || value instanceof Invalid || representation.memberTypes.includes(type))
    return value;
  return representation.parse(type.normalize(text), context);
}

/** What is wrong with a valid text, if it is not the fixed value. */
export function fixedValueFault(
  type: SimpleType,
  text: string,
  fixed: Literal,
  context: ReadContext,
): string | undefined {
  if (text === fixed) return undefined;
  const fixedContext = contextOf(fixed, context);
  const isSame =
    !(type.parse(textOf(fixed), fixedContext) instanceof Invalid) &&
    type.keyOf(text, context) === type.keyOf(textOf(fixed), fixedContext);
  return isSame ? undefined : describeNotFixed(text, fixed);
}

export function describeNotFixed(text: string, fixed: Literal): string {
  return `found ${quote(text)}, expected the fixed value ${quote(textOf(fixed))}`;
}
