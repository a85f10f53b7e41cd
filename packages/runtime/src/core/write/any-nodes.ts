// Writes what no schema types: wildcard content, kept nodes and the content of custom classes.
import { isNCName, NamespaceScope } from "@xsdbind/xml";
import { describeValue } from "@xsdbind/datatypes";
import type { Child } from "../content/field.js";
import type { IssueCode } from "../issues/issue.js";
import { AnyElement } from "../model/any-element.js";
import { type CustomContent, describeHookFault } from "../model/custom-content.js";
import { isObject } from "../model/fields.js";
import { roundTripOf } from "../model/round-trip.js";
import { addAnyAttributes, addSchemaLocation } from "./attributes.js";
import { declarationsOfAny } from "./declarations.js";
import type { Emitter } from "./emitter.js";

interface Surroundings {
  /** The declaration or wildcard that takes it. An element of `anyType` has the name of its declaration. */
  readonly child?: Child | undefined;
  /** The scope of the `AnyElement` around it. */
  readonly outer?: NamespaceScope | undefined;
  /** It was kept by `unknown: "keep"`, and so is not validated. */
  readonly isKept?: boolean;
  /** Though kept, it takes the place of a member in its parent's content model. */
  readonly isMember?: boolean | undefined;
}

/** Writes any node that an `AnyElement` can hold; of an element, only the start. */
export function writeAnyNode(emitter: Emitter, node: unknown, surroundings: Surroundings): void {
  if (node instanceof AnyElement) return writeAnyElement(emitter, node, surroundings);
  if (typeof node === "string") return emitter.text(node, !surroundings.isKept);
  const { comment, target, data } = isObject(node) ? node : ({} as Record<string, unknown>);
  if (typeof comment === "string") emitter.markup({ comment });
  else if (typeof target === "string" && typeof data === "string") emitter.markup({ target, data });
  else
    emitter.report("wrong-type", `found ${describeValue(node)}, expected text, an AnyElement or a comment`);
}

export function writeAnyElement(
  emitter: Emitter,
  element: AnyElement,
  { child, outer, isKept, isMember }: Surroundings,
): void {
  const { children, namespaces } = element;
  const declared = child?.form === "anyType" ? child.element : undefined;
  const { namespace, local } = declared ?? { namespace: element.namespace, local: element.name };
  const isNamed = typeof local === "string" && isNCName(local) && typeof namespace === "string";
  const open = emitter.enterAny(child, isNamed ? { namespace, local } : { namespace: "", local: "*" });
  const refuse = (code: IssueCode, found: unknown, expected: string): never =>
    emitter.log.abort(code, `found ${describeValue(found)}, expected ${expected}`, emitter.path());
  if (!isNamed) refuse("invalid-name", local, "the local name of an element");
  if (!Array.isArray(children)) refuse("wrong-type", children, "an array of children");
  if (namespaces && !(namespaces instanceof NamespaceScope))
    refuse("wrong-type", namespaces, "a NamespaceScope");
  const roundTrip = roundTripOf(element);
  if (isMember) open.standing = "refused";
  else if (isKept) open.checker = undefined;
  else if (roundTrip?.lenient || emitter.options.unknown === "keep") open.standing = "tolerated";
  const borrows = roundTrip?.borrowsPrefixes;
  const scope = borrows ? undefined : namespaces;
  const prefix = !scope && emitter.options.prefixes === false ? "" : element.prefix;
  do {
    emitter.tags.begin(namespace, declarationsOfAny(emitter, prefix, namespace, scope, outer));
    if (open.depth === 1) addSchemaLocation(emitter, namespace);
    addAnyAttributes(emitter, element.attributes, borrows && namespaces);
  } while (emitter.tags.needsNoDefault);
  emitter.start(emitter.finishTag(namespace, prefix), false, roundTrip);
  writeNodes(emitter, element, children, { outer: scope });
}

export function writeCustomContent(emitter: Emitter, object: CustomContent): void {
  let nodes: readonly unknown[] = [];
  try {
    const content = object.writeContent();
    nodes = content instanceof AnyElement ? content.children : [...content];
  } catch (error) {
    emitter.report("invalid-value", describeHookFault("writeContent", error));
  }
  writeNodes(emitter, object, nodes, {});
}

/** Writes the rest of the element at hand. */
function writeNodes(
  emitter: Emitter,
  holder: object,
  nodes: readonly unknown[],
  surroundings: Surroundings,
): void {
  emitter.traversal.each(
    holder,
    nodes,
    (node) => writeAnyNode(emitter, node, surroundings),
    () => emitter.end(),
  );
}
