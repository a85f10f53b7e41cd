import {
  type Emitter,
  type ExpandedName,
  isAnyType,
  nameOfType,
  type SoapVersion,
  type TypeDescriptor,
  type TypePlan,
} from "@xsdbind/runtime";
import { createStartTag, qualifiedName, XSD_NAMESPACE, XSI_NAMESPACE, type XmlWriter } from "@xsdbind/xml";
import type { TypedElement, WritingFilter } from "../envelope/filtered-output.js";
import { ENVELOPE_PREFIX, VERSIONS } from "../versions.js";
import { itemOf } from "./members.js";
import { ENCODING_1_1, ENCODING_1_2, RPC_1_2 } from "./vocabulary.js";

const ANY_TYPE: ExpandedName = { namespace: XSD_NAMESPACE, local: "anyType" };

/** What the root of the written part is: a value, the wrapper of a call or of its results, or `Body` itself. */
export type RootRole = "value" | "request" | "response" | "Body";

/** Makes a literal value an encoded one, in which every element states its type and every array its size. */
export class TypeAnnotator implements WritingFilter {
  private readonly version: SoapVersion;
  private readonly role: RootRole;
  private readonly encoding: string;
  private awaitsResult = false;

  constructor(version: SoapVersion, role: RootRole) {
    this.version = version;
    this.role = role;
    this.encoding = version === "1.1" ? ENCODING_1_1 : ENCODING_1_2;
  }

  beforeTag(element: TypedElement, emitter: Emitter, writer: XmlWriter): void {
    const { role, version } = this;
    const { depth } = emitter.current;
    // SOAP 1.2 allows this attribute on the children of `Body`, and not above them.
    if (depth === (role === "Body" ? 2 : 1))
      add(emitter, VERSIONS[version].namespace, "encodingStyle", this.encoding, ENVELOPE_PREFIX);
    if (this.awaitsResult) writeResultName(emitter, writer);
    this.awaitsResult =
      depth === 1 && role === "response" && version === "1.2" && element.type.fields.length === 1;
    if (depth > 1 || role === "value") this.annotate(element, emitter);
  }

  private annotate({ type, object }: TypedElement, emitter: Emitter): void {
    const { encoding, version } = this;
    const spell = ({ namespace, local }: ExpandedName): string => {
      const prefix = namespace && emitter.tags.prefixFor(namespace, namespace === encoding ? "enc" : "");
      return qualifiedName(prefix, local);
    };
    // Under a default namespace, a name in no namespace cannot be spelled.
    const nameOf = ({ descriptor }: TypePlan): ExpandedName | undefined => {
      const name = nearestNameOf(descriptor);
      return name?.namespace || !emitter.namespaces.resolve("") ? name : undefined;
    };
    const item = itemOf(type);
    const name = item && version === "1.1" ? { namespace: encoding, local: "Array" } : nameOf(type);
    if (name && !isAnyType(type.descriptor)) add(emitter, XSI_NAMESPACE, "type", spell(name));
    if (!item || !object) return;
    const items = object[type.fields[0]!.name];
    const size = Array.isArray(items) ? items.length : 0;
    if (version === "1.2") {
      add(emitter, encoding, "itemType", spell(nameOf(item.type) ?? ANY_TYPE), "enc");
      return add(emitter, encoding, "arraySize", `${size}`, "enc");
    }
    // An array of arrays names the innermost type, with a pair of brackets for each level.
    const levels = new Set([item.type]);
    for (const level of levels) levels.add(itemOf(level)?.type ?? level);
    const itemType = spell(nameOf([...levels].at(-1)!) ?? ANY_TYPE) + "[]".repeat(levels.size - 1);
    add(emitter, encoding, "arrayType", `${itemType}[${size}]`, "enc");
  }
}

/** Leaves an attribute that is there already as it is. */
function add({ tags }: Emitter, namespace: string, local: string, value: string, prefix?: string): void {
  const present = tags.tag.attributes.slice(0, tags.tag.attributeCount);
  if (!present.some((each) => each.local === local && each.namespace === namespace))
    tags.addAttribute(namespace, local, value, prefix);
}

/** Says that the element at hand is the return value (SOAP 1.2 Part 2, 4.2.2). */
function writeResultName({ tags: { tag } }: Emitter, writer: XmlWriter): void {
  const declarations = [["rpc", RPC_1_2] as const, ["", tag.namespace] as const];
  writer.startElement({ ...createStartTag(), prefix: "rpc", local: "result", declarations });
  writer.text(tag.local);
  writer.endElement();
}

/** An anonymous simple type goes by the name of its base. */
function nearestNameOf(type: TypeDescriptor): ExpandedName | undefined {
  while (type.kind === "simple" && type.name === undefined && type.base) type = type.base;
  const { namespace, local } = nameOfType(type);
  return local === undefined ? undefined : { namespace, local };
}
