// WSDL 1.1, 2.3 and 3.5: the parts of messages, as elements.
import { isNCName, XSD_NAMESPACE } from "@xsdbind/xml";
import type { BuildContext } from "../build/build-context.js";
import { declareElement } from "../build/elements.js";
import type { SchemaNode } from "../check/schema-node.js";
import { describeLocation } from "../diagnostics/wording.js";
import type { ElementDeclaration, Named } from "../graph/graph.js";
import { nameOf, schemaNodeAt, valueOf, type WsdlNode } from "./definitions.js";
import { resolvePart } from "./resolve-part.js";
import { nameIn } from "./schema-nodes.js";
import { WsdlFault } from "./wsdl-fault.js";

/** The types that toolkits hold in primitives. A value of any other may be nil in the SOAP encoding. */
const NEVER_NIL = /^(?:boolean|float|double|(?:unsigned)?(?:long|int|short|byte))$/i;

/** Gives parts their elements. A synthetic one is made once, however many bindings need it. */
export class PartElements {
  private readonly context: BuildContext;
  private readonly synthetic = new Map<string, ElementDeclaration>();

  constructor(context: BuildContext) {
    this.context = context;
  }

  /** The element that a part names, or one of the part's name and type in this namespace. */
  elementOf(part: WsdlNode, namespace: string): ElementDeclaration {
    const node = this.particleOf(part, namespace, false);
    const reference = nameIn(node, "ref");
    const global = reference && this.context.composition.symbols.get("element", reference);
    return global ? declareElement(global, true, this.context) : this.declare(node, [part], false);
  }

  /** An element with a child for each part. */
  wrapperOf(
    { name, namespace }: Named,
    message: WsdlNode,
    parts: readonly WsdlNode[],
    isEncoded: boolean,
  ): ElementDeclaration {
    const particles = parts.map((part) => this.particleOf(part, "", isEncoded));
    const content = particles.length > 0 ? [schemaNodeAt(message, "sequence", {}, particles)] : [];
    const type = schemaNodeAt(message, "complexType", {}, content);
    const node = schemaNodeAt(message, "element", { name, targetNamespace: namespace }, [type]);
    return this.declare(node, parts, isEncoded);
  }

  private declare(node: SchemaNode, parts: readonly WsdlNode[], isEncoded: boolean): ElementDeclaration {
    const places = parts.map(({ element }) => describeLocation(element.location));
    const key = JSON.stringify([[...node.attributes], places, isEncoded]);
    const element = this.synthetic.get(key) ?? declareElement(node, false, this.context);
    this.synthetic.set(key, element);
    return element;
  }

  private particleOf(part: WsdlNode, targetNamespace: string, isEncoded: boolean): SchemaNode {
    const [name, ref, type] = [nameOf(part), valueOf(part, "element"), valueOf(part, "type")];
    if (ref) return particleAt(part, "ref", resolvePart(part, ref, "element", this.context), {});
    if (!type) throw new WsdlFault(part, `the part "${name}" needs the attribute "element" or "type"`);
    if (!isNCName(name)) throw new WsdlFault(part, `"${name}" cannot be the name of a part's element`);
    const used = resolvePart(part, type, "type", this.context);
    const mayBeNil = isEncoded && !(used.namespace === XSD_NAMESPACE && NEVER_NIL.test(used.name));
    return particleAt(part, "type", used, { name, targetNamespace, nillable: String(mayBeNil) });
  }
}

/** An `element` node in which `attribute` refers to `target`, whatever the prefixes of the WSDL are. */
function particleAt(
  part: WsdlNode,
  attribute: "ref" | "type",
  target: Named,
  others: Readonly<Record<string, string>>,
): SchemaNode {
  const node = schemaNodeAt(part, "element", { ...others, [attribute]: target.name });
  return { ...node, prefixes: new Map([["", target.namespace]]) };
}
