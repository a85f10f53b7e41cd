// Name tests and kind tests (XPath 2.0, 2.5.4 and 3.2.1.2).
import type { QName } from "@xsdbind/datatypes";
import { XSD_NAMESPACE } from "@xsdbind/xml";
import { raise } from "../errors.js";
import type { Annotation, LightNode } from "../light-node.js";
import { typeNamed } from "../values/atomic-types.js";
import { resolveName, resolvePrefix, type Scope } from "./scope.js";
import { findPart, NILLABLE, partOf, type Syntax, unsupported } from "./syntax-tree.js";

export type NodeTest = (node: LightNode) => boolean;

type NamedKind = "element" | "attribute";

/** A name test finds nodes of the `principal` kind. */
export function compileNodeTest(syntax: Syntax, principal: NamedKind, scope: Scope): NodeTest {
  switch (syntax.kind) {
    case "nameTest":
    case "QName": {
      const { namespace, local } = resolveName(syntax, scope, principal === "attribute" ? "" : undefined);
      return (node) => node.local === local && node.namespace === namespace && node.nodeKind === principal;
    }
    case "Wildcard":
    case "star":
      return compileWildcard(syntax, principal, scope);
    case "anyKindTest":
      return () => true;
    case "textTest":
      return (node) => node.nodeKind === "text";
    case "elementTest":
      return compileTypedTest(syntax, "element", scope);
    case "attributeTest":
      return compileTypedTest(syntax, "attribute", scope);
    // The tree of a test has no such nodes (XSD 1.1 Part 1, 3.13.4.1).
    case "commentTest":
    case "piTest":
    case "documentTest":
    case "namespaceTest":
      return () => false;
    case "schemaElementTest":
    case "schemaAttributeTest":
      return raise("XPST0008", `no declaration of "${syntax.text}" is in scope`);
    default:
      return unsupported(syntax);
  }
}

function compileWildcard({ parts: [first, second] }: Syntax, principal: NamedKind, scope: Scope): NodeTest {
  if (!first || !second) return (node) => node.nodeKind === principal;
  if (first.kind === "star") return (node) => node.nodeKind === principal && node.local === second.text;
  const namespace = first.kind === "uri" ? first.text : resolvePrefix(first.text, scope.namespaces);
  return (node) => node.nodeKind === principal && node.namespace === namespace;
}

function compileTypedTest(syntax: Syntax, kind: NamedKind, scope: Scope): NodeTest {
  const name = findPart(syntax, `${kind}Name`);
  const hasName = name
    ? compileNodeTest(partOf(name, 0), kind, scope)
    : (node: LightNode) => node.nodeKind === kind;
  const written = findPart(syntax, "typeName");
  if (!written) return hasName;
  const isNillable = written.text.endsWith(NILLABLE);
  const type = resolveName(
    { ...written, text: isNillable ? written.text.slice(0, -1) : written.text },
    scope,
  );
  if (
    type.namespace === XSD_NAMESPACE &&
    !typeNamed(type.local) &&
    !["anyType", "untyped"].includes(type.local)
  )
    raise("XPST0008", `there is no type xs:${type.local}`);
  return (node) => hasName(node) && (isNillable || !node.isNil) && hasType(node, type);
}

function hasType({ annotation, nodeKind }: LightNode, { namespace, local }: QName): boolean {
  const builtin = namespace === XSD_NAMESPACE ? local : "";
  if (builtin === "anyType") return true;
  if (!annotation)
    return nodeKind === "element"
      ? builtin === "untyped"
      : ["untypedAtomic", "anyAtomicType", "anySimpleType"].includes(builtin);
  for (let type: Annotation | undefined = annotation; type;) {
    const step: { name?: string | undefined; namespace?: string; base?: Annotation | undefined } =
      type.kind === "complex" ? type.definition : type;
    if (step.name === local && (step.namespace ?? "") === namespace) return true;
    if (builtin === "anyAtomicType" && type.kind === "simple" && type.base)
      return !type.itemType && type.memberTypes.length === 0;
    type = step.base;
  }
  return false;
}
