// The types that are in scope, which are the built-in ones (XSD 1.1 Part 1, 3.13.6.2).
import { BUILTIN_TYPES, BUILTIN_TYPES_1_1, type SimpleType, xsAnySimpleType } from "@xsdbind/datatypes";
import { XSD_NAMESPACE } from "@xsdbind/xml";
import type { Atomic } from "./items.js";

export interface AtomicType {
  readonly name: string;
  readonly kind: Atomic["kind"];
  /** Checks its texts. */
  readonly datatype: SimpleType;
  /** Its own name and those of its bases. */
  readonly lineage: readonly string[];
}

const KINDS: readonly Atomic["kind"][] = [
  "string",
  "anyURI",
  "boolean",
  "integer",
  "decimal",
  "float",
  "double",
  "yearMonthDuration",
  "dayTimeDuration",
  "duration",
  "dateTime",
  "date",
  "time",
  "gYearMonth",
  "gYear",
  "gMonthDay",
  "gDay",
  "gMonth",
  "hexBinary",
  "base64Binary",
  "QName",
  "NOTATION",
];

const byDatatype = /* @__PURE__ */ new WeakMap<SimpleType, AtomicType>();
let byName: ReadonlyMap<string, AtomicType> | undefined;

/** The built-in type of a local name. The lists, `xs:error` and the abstract types have the kind "untypedAtomic". */
export function typeNamed(name: string): AtomicType | undefined {
  byName ??= new Map(
    [
      ...[...BUILTIN_TYPES, ...BUILTIN_TYPES_1_1].map(describe),
      { ...describe(xsAnySimpleType), name: "untypedAtomic", lineage: ["untypedAtomic"] },
    ].map((type) => [type.name, type]),
  );
  return byName.get(name);
}

export function builtinType(name: Atomic["kind"]): AtomicType {
  return typeNamed(name)!;
}

/** The type of the values of a schema's atomic type: the nearest built-in one. */
export function typeOfValues(datatype: SimpleType): AtomicType {
  let type = byDatatype.get(datatype);
  if (type) return type;
  for (let each: SimpleType | undefined = datatype; each && !type; each = each.base)
    if (each.namespace === XSD_NAMESPACE) type = typeNamed(each.name ?? "");
  if (!type || type.kind === "untypedAtomic") type = builtinType("untypedAtomic");
  byDatatype.set(datatype, type);
  return type;
}

export function isInstanceOf({ type }: Atomic, name: string): boolean {
  if (type === name || name === "anyAtomicType" || name === "anySimpleType") return true;
  return typeNamed(type)?.lineage.includes(name) ?? false;
}

function describe(datatype: SimpleType): AtomicType {
  const lineage: string[] = [];
  for (let each: SimpleType | undefined = datatype; each; each = each.base) lineage.push(each.name ?? "");
  const kind = KINDS.find((each) => lineage.includes(each)) ?? "untypedAtomic";
  return { name: datatype.name ?? "", kind, datatype, lineage };
}
