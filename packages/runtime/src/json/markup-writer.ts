import type { NamespaceDeclaration } from "@xsdbind/xml";
import { type AnyAttribute, AnyElement } from "../model/any-element.js";
import { type Fields, isObject } from "../model/fields.js";
import { type Note, noteOf } from "../model/note.js";
import { ScopeComparer } from "../model/scope-comparer.js";
import type { Descent } from "./descent.js";
import { storeDocumentNote, storeLayout } from "./layout-writer.js";
import type { StoredNote } from "./note-keys.js";
import { present } from "./present.js";
import { type Scope, scopeInside } from "./scope.js";

/** Turns what no schema types into a tree: notes, and the content of wildcards. */
export class MarkupWriter {
  private readonly scopes = new ScopeComparer();
  private readonly descent: Descent;

  constructor(descent: Descent) {
    this.descent = descent;
  }

  /** `scope` is the one inside the element; `keyOf` spells the names of its fields. */
  note(
    note: Note | undefined,
    scope: Scope,
    path: string,
    keyOf: (field: string) => string = String,
  ): Fields | undefined {
    if (!note) return undefined;
    const members = [...(note.members ?? [])].flatMap(([field, { byIndex }]) =>
      [...byIndex].map(([index, member]) => ({
        field: keyOf(field),
        ...(index > 0 && { index }),
        ...this.note(member, scopeInside(scope, member.namespaces), path),
      })),
    );
    return present({
      namespaces: storeDeclarations(note.namespaces),
      prefix: note.prefix,
      attributes: note.attributes && this.attributes(note.attributes, path),
      unknownAttributes: note.unknownAttributes && this.attributes(note.unknownAttributes, path),
      type: note.type && { namespace: note.type[0], local: note.type[1] },
      text: note.text,
      wasEmpty: note.wasEmpty,
      members: members.length > 0 ? members : undefined,
      order: note.order?.map((field) => keyOf(field)),
      kept: note.kept?.map(({ node, field, index }) => ({
        node: this.node(node, scope, false, path),
        ...(field !== undefined && { field: keyOf(field) }),
        index,
      })),
      keptIn: note.keptIn,
      lenient: note.lenient,
      layout: note.layout && (storeLayout(note.layout) ?? {}),
      document: note.document && storeDocumentNote(note.document),
    } satisfies Record<keyof StoredNote, unknown>);
  }

  attributes(attributes: unknown, path: string): unknown[] {
    const { descent } = this;
    return descent.each(attributes, path, (attribute, at) => {
      if (!isObject(attribute)) return descent.refuse(attribute, "an attribute as { name, value }", at);
      const { name, namespace, prefix, value }: Partial<Record<keyof AnyAttribute, unknown>> = attribute;
      return present({
        name: descent.string(name, `${at}.name`),
        namespace: namespace ? descent.string(namespace, `${at}.namespace`) : undefined,
        prefix: prefix ? descent.string(prefix, `${at}.prefix`) : undefined,
        value: descent.string(value, `${at}.value`),
      });
    });
  }

  /** `isNested` says that `outer` is the scope of an `AnyElement` around the node. */
  node(node: unknown, outer: Scope, isNested: boolean, path: string): unknown {
    if (typeof node === "string") return node;
    if (node instanceof AnyElement) return this.element(node, outer, isNested, path);
    const { comment, target, data }: Fields = isObject(node) ? node : {};
    if (typeof comment === "string") return { comment };
    if (typeof target === "string" && typeof data === "string") return { target, data };
    return this.descent.refuse(node, "text, an AnyElement or a comment", path);
  }

  private element(element: AnyElement, outer: Scope, isNested: boolean, path: string): Fields {
    const { descent } = this;
    const { name, namespace, prefix, namespaces: scope } = element;
    const json: Fields = { name: descent.string(name, `${path}.name`) };
    if (namespace) json["namespace"] = descent.string(namespace, `${path}.namespace`);
    if (prefix) json["prefix"] = descent.string(prefix, `${path}.prefix`);
    descent.later(element, path, () => {
      const attributes = this.attributes(element.attributes, `${path}.attributes`);
      const children = descent.each(element.children, `${path}.children`, (child, at) =>
        this.node(child, scope, true, at),
      );
      if (attributes.length > 0) json["attributes"] = attributes;
      if (children.length > 0) json["children"] = children;
      const note = present({
        ...this.note(noteOf(element), scope, path),
        ...storeScope(this.scopes, scope, outer, isNested),
      });
      if (note) json["$xml"] = note;
    });
    return json;
  }
}

/** As little as tells a scope from the one around it. */
function storeScope(scopes: ScopeComparer, scope: Scope, outer: Scope, isNested: boolean): Fields {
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
  return present(
    Object.fromEntries(declarations.map(([prefix, bound]) => [prefix ? `xmlns:${prefix}` : "xmlns", bound])),
  );
}
