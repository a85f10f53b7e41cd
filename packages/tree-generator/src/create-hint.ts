import { type ClassBinding, runtimeSymbol } from "@xsdbind/mapping";
import { code, type MethodDeclaration, typeCode, typeOf } from "@xsdbind/printer";

/**
 * Gives a constructor an overload that takes nothing more, but makes the compiler's error for a nested literal name
 * `create`. The real signature stands on both sides of it: the first overload gives the arguments their contextual
 * types, and `ConstructorParameters` reads the last.
 */
export function leadingToCreate(
  constructor: MethodDeclaration,
  { widerInit, takesPartial }: ClassBinding,
): MethodDeclaration {
  const [parameter] = constructor.parameters;
  if (!widerInit || !parameter) return constructor;
  const init = takesPartial ? code`Partial<${typeCode(widerInit)}>` : typeCode(widerInit);
  const hint = {
    ...parameter,
    type: code`${parameter.type} | ${typeOf(runtimeSymbol("UseCreate"))}<${init}>`,
  };
  return { ...constructor, overloads: [[parameter], [hint], [parameter]] };
}
