// The properties that several kinds of component take from their node in the same way.
import type { Literal } from "@xsdbind/datatypes";
import { splitQName } from "@xsdbind/xml";
import { defaultOf, globalName, type SchemaNode, tokensOf } from "../check/schema-node.js";
import { valueTypeOf } from "../graph/derivations.js";
import type {
  Component,
  Derivation,
  Named,
  SimpleTypeComponent,
  TypeDefinition,
  ValueConstraint,
} from "../graph/graph.js";
import type { BuildContext } from "./build-context.js";

const NO_DERIVATIONS: ReadonlySet<Derivation> = new Set();

export function componentOf({ source, location, documentation }: SchemaNode): Component {
  return { document: source.document, location, documentation };
}

export function typePropertiesOf(
  node: SchemaNode,
  context: BuildContext,
): Component & Pick<TypeDefinition, "name" | "namespace" | "isBuiltin" | "isRedefined"> {
  const { document, location, documentation } = componentOf(node);
  return {
    document,
    location,
    documentation,
    name: node.attributes.get("name"),
    namespace: node.source.document.targetNamespace,
    isBuiltin: false,
    isRedefined: context.redefinedNodes.has(node),
  };
}

/** The name of an element or attribute declaration. */
export function declaredName(node: SchemaNode, isGlobal: boolean): Named {
  const form = node.attributes.get("form") ?? defaultOf(node, `${node.tag}FormDefault`);
  const { name, namespace } = globalName(node);
  return {
    name,
    namespace: node.attributes.get("targetNamespace") ?? (isGlobal || form === "qualified" ? namespace : ""),
  };
}

export function derivationsOf(
  node: SchemaNode,
  attribute: "block" | "final",
  relevant: readonly Derivation[],
): ReadonlySet<Derivation> {
  const value = node.attributes.get(attribute) ?? defaultOf(node, `${attribute}Default`);
  if (!value) return NO_DERIVATIONS;
  return new Set(relevant.filter((derivation) => value === "#all" || value.includes(derivation)));
}

export function valueConstraintOf(
  node: SchemaNode,
  type: TypeDefinition,
  context: BuildContext,
): ValueConstraint | undefined {
  const kind = node.attributes.has("fixed") ? "fixed" : "default";
  const text = node.attributes.get(kind);
  if (text === undefined) return undefined;
  if (kind === "fixed" && node.attributes.has("default")) {
    context.report.error(
      "conflicting-attributes",
      node.location,
      `<${node.tag}> has both "default" and "fixed"; expected at most one`,
    );
  }
  const simpleType = valueTypeOf(type);
  return { kind, value: simpleType ? literalOf(node, text, simpleType) : text };
}

export function literalOf(node: SchemaNode, text: string, type: SimpleTypeComponent): Literal {
  if (!mayHoldQName(type)) return text;
  const prefixes = [...new Set(tokensOf(text).map((token) => splitQName(token)[0]))].flatMap((prefix) => {
    const namespace = node.prefixes.get(prefix);
    return namespace ? [[prefix, namespace] as const] : [];
  });
  return { text, prefixes };
}

function mayHoldQName(type: SimpleTypeComponent): boolean {
  const parts = new Set([type]);
  for (const { isBuiltin, name, base, itemType, memberTypes } of parts) {
    if (isBuiltin && (name === "QName" || name === "NOTATION")) return true;
    if (!isBuiltin) for (const part of [base, itemType, ...memberTypes]) if (part) parts.add(part);
  }
  return false;
}
