// WSDL 1.1, 2.3 and 3.5: the parts of messages, as elements.
import { isNCName, XSD_NAMESPACE } from "@xsdbind/xml";
import type { BuildContext } from "../build/build-context.js";
import { declareElement } from "../build/elements.js";
import { describeUnresolved } from "../build/references.js";
import { builtinTypeOf } from "../build/type-references.js";
import { expandName, prefixOf, type SchemaNode } from "../check/schema-node.js";
import { describeLocation } from "../diagnostics/wording.js";
import type { ElementDeclaration, Named } from "../graph/graph.js";
import { nameOf, schemaNodeAt, valueOf, type WsdlNode } from "./definitions.js";
import { WsdlFault } from "./wsdl-symbols.js";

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
    const reference = node.attributes.get("ref");
    const global = reference && this.context.composition.symbols.get("element", expandName(node, reference));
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
    if (ref) {
      this.requireDefined(part, ref, "element");
      return schemaNodeAt(part, "element", { ref });
    }
    if (!type) throw new WsdlFault(part, `the part "${name}" needs the attribute "element" or "type"`);
    if (!isNCName(name)) throw new WsdlFault(part, `"${name}" cannot be the name of a part's element`);
    const used = this.requireDefined(part, type, "type");
    const mayBeNil = isEncoded && !(used.namespace === XSD_NAMESPACE && NEVER_NIL.test(used.name));
    return schemaNodeAt(part, "element", { name, targetNamespace, type, nillable: String(mayBeNil) });
  }

  private requireDefined(part: WsdlNode, qName: string, space: "element" | "type"): Named {
    const { context } = this;
    const node = schemaNodeAt(part, "element", {});
    const prefix = prefixOf(qName);
    if (prefix !== "" && !node.prefixes.has(prefix))
      throw new WsdlFault(part, `the prefix "${prefix}" of "${qName}" is not declared`);
    const name = expandName(node, qName);
    if (context.composition.symbols.get(space, name)) return name;
    if (space === "type" && builtinTypeOf(name, context)) return name;
    throw new WsdlFault(part, describeUnresolved(node, qName, space, context));
  }
}
