// Encoded values state their types freely, while the engine takes `xsi:type` only if it names a derived type.
import {
  type ExpandedName,
  isAnyType,
  nameOfType,
  planOf,
  subtypesOf,
  type TypePlan,
} from "@xsdbind/runtime";
import { XSD_NAMESPACE } from "@xsdbind/xml";
import type { Accessor } from "./accessors.js";
import { isEncoding, typeNameOf } from "./vocabulary.js";

export interface StatedType {
  /** What `xsi:type` is to say, if anything. */
  readonly name?: ExpandedName | undefined;
  /** The type that the engine will then use, if it is known. */
  readonly type?: TypePlan | undefined;
}

/** @param isStrict The engine refuses what the schema does not know. */
export function statedTypeOf(
  { element, value, declaration, impliedType }: Accessor,
  isStrict: boolean,
): StatedType {
  const stated = typeNameOf(value) ?? typeNameOf(element);
  const name = stated ?? impliedType;
  const declared = declaration?.type;
  if (!name) return { type: declared };
  const isBuiltIn = name.namespace === XSD_NAMESPACE;
  const isCompound = isEncoding(name.namespace);
  if (!declared) return isCompound && isStrict ? {} : { name };

  const { descriptor } = declared;
  const isOpen = isAnyType(descriptor);
  const subtype = subtypesOf(declared, declaration).get(name.namespace, name.local);
  if (subtype === descriptor) return { type: declared };
  // PHP calls every integer an int, whatever its size.
  const isOtherBuiltIn =
    isBuiltIn && descriptor.kind === "simple" && nameOfType(descriptor).local !== "anySimpleType";
  if (subtype && !isOtherBuiltIn) return { name, type: planOf(subtype) };
  if (isOpen) return isStrict && (isCompound || !stated) ? { type: declared } : { name, type: declared };

  // A type that the WSDL lacks is read as the declared one, unless the engine is to refuse it.
  const isStruct = descriptor.kind === "complex" && !descriptor.definition.encodedArray;
  const isRefused = stated && isStruct && !isBuiltIn && !isCompound && (isStrict || declared.abstract);
  return isRefused ? { name } : { type: declared };
}
