// From a reference or an anonymous definition to a type.
import { BUILTIN_TYPES_1_1 } from "@xsdbind/datatypes";
import { XSD_NAMESPACE } from "@xsdbind/xml";
import { childOf, expandName, type SchemaNode } from "../check/schema-node.js";
import { refuseNewer } from "../diagnostics/newer-constructs.js";
import { describeType } from "../diagnostics/wording.js";
import type { Named, SimpleTypeComponent, TypeDefinition } from "../graph/graph.js";
import { builtinNameOf } from "../wsdl/soap-encoding.js";
import type { BuildContext } from "./build-context.js";
import { resolve } from "./references.js";

export function resolveType(
  node: SchemaNode,
  qName: string,
  context: BuildContext,
): TypeDefinition | undefined {
  const { namespace, name } = expandName(node, qName);
  const builtin = builtinTypeOf({ namespace, name }, context);
  if (builtin) return builtin;
  const isNew = namespace === XSD_NAMESPACE && BUILTIN_TYPES_1_1.some((type) => type.name === name);
  if (isNew && !context.composition.symbols.get("type", { namespace, name })) {
    return refuseNewer(`the type "${qName}"`, node.location, context.report);
  }
  const target = resolve(node, qName, "type", context);
  return target && context.buildType(target);
}

export function builtinTypeOf(
  name: Named,
  { builtins, composition }: BuildContext,
): TypeDefinition | undefined {
  if (name.namespace === XSD_NAMESPACE) return builtins.byName.get(name.name);
  return composition.wsdls.length > 0 ? builtins.byName.get(builtinNameOf(name) ?? "") : undefined;
}

export function declaresType(node: SchemaNode, attribute: string): boolean {
  return node.attributes.has(attribute) || childOf(node, "simpleType", "complexType") !== undefined;
}

/** The type that a node gives either by name, in `attribute`, or as an anonymous child. */
export function typeOf(
  node: SchemaNode,
  attribute: string,
  context: BuildContext,
): TypeDefinition | undefined {
  const qName = node.attributes.get(attribute);
  const child = childOf(node, "simpleType", "complexType");
  if (qName === undefined) return child && context.buildType(child);
  if (child) {
    const message = `<${node.tag}> has both the attribute "${attribute}" and a <${child.tag}>; expected just one`;
    context.report.error("conflicting-types", node.location, message);
  }
  return resolveType(node, qName, context);
}

export function requireSimple(
  type: TypeDefinition | undefined,
  node: SchemaNode,
  context: BuildContext,
): SimpleTypeComponent | undefined {
  if (type?.kind !== "complexType") return type;
  context.report.error(
    "simple-type-expected",
    node.location,
    `${describeType(type)} is complex; this <${node.tag}> needs a simple type`,
  );
  return undefined;
}
