import { declarationName, type NamespaceDeclaration } from "@xsdbind/xml";
import { type AnyAttribute, AnyElement } from "../../core/model/any-element.js";
import { type Fields, isObject } from "../../core/model/fields.js";
import { type RoundTrip, roundTripOf } from "../../core/model/round-trip.js";
import { ScopeComparer } from "../../core/model/scope-comparer.js";
import type { JsonConversion } from "./json-conversion.js";
import { storeDocument, storeLayout } from "./layout-writer.js";
import { present } from "./present.js";
import type { StoredRoundTrip } from "./round-trip-keys.js";
import { type PrefixScope, scopeInside } from "./prefix-scope.js";

/** Turns what no schema types into a tree: round-trip data, and the content of wildcards. */
export class MarkupWriter {
  /** The lowest version of the format that can hold what was written so far. */
  version: 1 | 2 = 1;
  private readonly scopes = new ScopeComparer();
  private readonly conversion: JsonConversion;

  constructor(conversion: JsonConversion) {
    this.conversion = conversion;
  }

  /** `scope` is the one inside the element; `keyOf` spells the names of its fields. */
  roundTrip(
    roundTrip: RoundTrip | undefined,
    scope: PrefixScope,
    path: string,
    keyOf: (field: string) => string = String,
  ): Fields | undefined {
    if (!roundTrip) return undefined;
    const { layout, spelling, document } = roundTrip;
    if (
      spelling ||
      layout?.trailing ||
      document?.spelling ||
      document?.rootName ||
      document?.standalone !== undefined
    )
      this.version = 2;
    const members = [...(roundTrip.members ?? [])].flatMap(([field, { byIndex }]) =>
      [...byIndex].flatMap(([index, member]) => {
        const stored = this.roundTrip(member, scopeInside(scope, member.namespaces), path);
        return stored ? { field: keyOf(field), ...(index > 0 && { index }), ...stored } : [];
      }),
    );
    return present({
      namespaces: storeDeclarations(roundTrip.namespaces),
      prefix: roundTrip.prefix,
      attributes: roundTrip.attributes && this.attributes(roundTrip.attributes, path),
      unknownAttributes: roundTrip.unknownAttributes?.length
        ? this.attributes(roundTrip.unknownAttributes, path)
        : undefined,
      type: roundTrip.type && { namespace: roundTrip.type[0], local: roundTrip.type[1] },
      text: roundTrip.text,
      wasEmpty: roundTrip.wasEmpty,
      members: members.length > 0 ? members : undefined,
      order: roundTrip.order?.map((field) => keyOf(field)),
      kept: roundTrip.kept?.map(({ node, field, index }) => ({
        node: this.node(node, scope, false, path),
        ...(field !== undefined && { field: keyOf(field) }),
        index,
      })),
      keptIn: roundTrip.keptIn,
      lenient: roundTrip.lenient,
      layout: layout && storeLayout(layout, spelling !== undefined),
      spelling: spelling && { ...spelling },
      document: document && storeDocument(document),
    } satisfies Record<keyof StoredRoundTrip, unknown>);
  }

  attributes(attributes: unknown, path: string): unknown[] {
    const { conversion } = this;
    return conversion.each(attributes, path, (attribute, at) => {
      if (!isObject(attribute)) return conversion.refuse(attribute, "an attribute as { name, value }", at);
      const { name, namespace, prefix, value }: Partial<Record<keyof AnyAttribute, unknown>> = attribute;
      return present({
        name: conversion.string(name, `${at}.name`),
        namespace: namespace ? conversion.string(namespace, `${at}.namespace`) : undefined,
        prefix: prefix ? conversion.string(prefix, `${at}.prefix`) : undefined,
        value: conversion.string(value, `${at}.value`),
      });
    });
  }

  /** `isNested` says that `outer` is the scope of an `AnyElement` around the node. */
  node(node: unknown, outer: PrefixScope, isNested: boolean, path: string): unknown {
    if (typeof node === "string") return node;
    if (node instanceof AnyElement) return this.element(node, outer, isNested, path);
    const { comment, target, data }: Fields = isObject(node) ? node : {};
    if (typeof comment === "string") return { comment };
    if (typeof target === "string" && typeof data === "string") return { target, data };
    return this.conversion.refuse(node, "text, an AnyElement or a comment", path);
  }

  private element(element: AnyElement, outer: PrefixScope, isNested: boolean, path: string): Fields {
    const { conversion } = this;
    const { name, namespace, prefix, namespaces: scope } = element;
    const json: Fields = { name: conversion.string(name, `${path}.name`) };
    if (namespace) json["namespace"] = conversion.string(namespace, `${path}.namespace`);
    if (prefix) json["prefix"] = conversion.string(prefix, `${path}.prefix`);
    conversion.later(element, path, () => {
      const attributes = this.attributes(element.attributes, `${path}.attributes`);
      const children = conversion.each(element.children, `${path}.children`, (child, at) =>
        this.node(child, scope, true, at),
      );
      if (attributes.length > 0) json["attributes"] = attributes;
      if (children.length > 0) json["children"] = children;
      const roundTrip = present({
        ...this.roundTrip(roundTripOf(element), scope, path),
        ...storeScope(this.scopes, scope, outer, isNested),
      });
      if (roundTrip) json["$xml"] = roundTrip;
    });
    return json;
  }
}

/** As little as tells a scope from the one around it. */
function storeScope(
  scopes: ScopeComparer,
  scope: PrefixScope,
  outer: PrefixScope,
  isNested: boolean,
): Fields {
  if (scope === outer) return {};
  if (!scope) return { scope: "none" };
  if (isNested && outer && scope.parent === outer)
    return { namespaces: storeDeclarations(scope.declarations) };
  const differing = isNested || !outer ? undefined : scopes.compare(scope, outer);
  return differing && scopes.lacking.size === 0
    ? { namespaces: storeDeclarations(differing) }
    : { scope: "own", namespaces: storeDeclarations([...scope.bindings()]) };
}

/** Keyed as XML writes them, so that no prefix becomes a key such as `__proto__`. */
function storeDeclarations(declarations: readonly NamespaceDeclaration[] = []): Fields | undefined {
  return present(Object.fromEntries(declarations.map(([prefix, bound]) => [declarationName(prefix), bound])));
}
