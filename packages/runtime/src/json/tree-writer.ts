import { Invalid, type SimpleType } from "@xsdbind/datatypes";
import { NamespaceScope } from "@xsdbind/xml";
import { describeItems } from "../engine/wording.js";
import { AnyElement } from "../model/any-element.js";
import { type CustomContent, describeHookFault, hasCustomContent } from "../model/custom-content.js";
import { dynamicTypeOf, isAbsent, unknownKeysOf } from "../model/dynamic-type.js";
import { type Fields, isFields, isObject, isPlainObject } from "../model/fields.js";
import { realigned } from "../model/member-notes.js";
import { noteOf } from "../model/note.js";
import { checkOptions, COMMON_OPTIONS, type CommonOptions, limitOf } from "../options.js";
import { type Child, type Field, TEXT_KIND } from "../plan/child.js";
import type { RootPlan } from "../plan/root-plan.js";
import type { TypePlan } from "../plan/type-plan.js";
import { logFor } from "../read/parse.js";
import { isSameValue } from "../write/attributes.js";
import { Descent } from "./descent.js";
import type { Dialect } from "./dialect.js";
import { MarkupWriter } from "./markup-writer.js";
import { type Scope, scopeInside } from "./scope.js";
import { storeValue, type ValueContext, valueContext } from "./simple-values.js";

/** Turns a model into a tree of plain values, checking its JavaScript types. */
export class TreeWriter {
  private readonly roots: RootPlan;
  private readonly dialect: Dialect;
  private readonly descent: Descent;
  private readonly markup: MarkupWriter;
  private readonly context: ValueContext;

  constructor(roots: RootPlan, dialect: Dialect, options: CommonOptions) {
    checkOptions(options, COMMON_OPTIONS);
    this.roots = roots;
    this.dialect = dialect;
    this.descent = new Descent(logFor(options), limitOf(options, "depth"));
    this.markup = new MarkupWriter(this.descent);
    this.context = valueContext(
      roots.schema?.version ?? "1.0",
      dialect.holdsBytes,
      limitOf(options, "numberLength"),
    );
  }

  write(value: unknown): unknown {
    return this.descent.run(() => this.member(this.roots.field, value, new NamespaceScope(), "$"));
  }

  private member(field: Field, value: unknown, outer: Scope, path: string): unknown {
    if (!field.isTagged) return field.first && this.element(field.first, value, outer, path);
    const item: Fields = isObject(value) ? value : {};
    const { kind, value: inner } = item;
    if (kind === TEXT_KIND && field.holdsText)
      return { kind, value: this.descent.string(inner, `${path}.value`) };
    const child = typeof kind === "string" ? field.children.get(kind) : undefined;
    if (!child) return this.descent.refuse(kind ?? value, describeItems(field), path);
    const note = noteOf(item);
    const $xml = this.markup.note(note, scopeInside(outer, note?.namespaces), path);
    const stored = this.element(child, inner, outer, `${path}.value`);
    return { kind: this.dialect.kindOf(child), value: stored, ...($xml && { $xml }) };
  }

  private element(child: Child, value: unknown, outer: Scope, path: string): unknown {
    const { descent } = this;
    const { form, element } = child;
    if (value === null && element?.nillable && form !== "any") return null;
    if (form === "value") return this.simple(child.representation, value, path);
    if (form !== "object" || !element) {
      if (value instanceof AnyElement) return this.markup.node(value, outer, false, path);
      return descent.refuse(value, "an AnyElement", path);
    }
    if (!isFields(value)) return descent.refuse(value, "an object", path);
    const type = dynamicTypeOf(value, element.type);
    if (typeof type === "string") return descent.log.report("unknown-type", type, path);
    const json: Fields = {};
    const tag = type === element.type ? undefined : this.dialect.tagOf(type);
    if (tag !== undefined) json["$type"] = tag;
    if (value["$nil"] === true) json["$nil"] = true;
    descent.later(value, path, () => this.fill(json, value, type, outer, path));
    return json;
  }

  private fill(json: Fields, object: Fields, type: TypePlan, outer: Scope, path: string): void {
    const { descent, markup } = this;
    const note = realigned(noteOf(object), object);
    const scope = scopeInside(outer, note?.namespaces);
    const keyOf = (field: string): string => this.dialect.keyOf(type, field);
    const put = (field: string, convert: (value: unknown, path: string) => unknown): void => {
      if (object[field] !== undefined) json[keyOf(field)] = convert(object[field], `${path}.${field}`);
    };
    for (const fault of unknownKeysOf(object, type, descent.log.suggestions) ?? [])
      descent.log.report("unknown-key", fault, path);
    // In a literal, whatever is there was given.
    const isLiteral = note === undefined && isPlainObject(object);
    for (const plan of type.attributes) {
      const { field, representation } = plan;
      const mayBeUnspoken =
        plan.preset !== undefined && !plan.required && !isLiteral && !note?.given?.includes(field);
      if (mayBeUnspoken && isSameValue(representation, object[field], plan.presetValue(this.context)))
        continue;
      put(field, (value, at) => this.simple(representation, value, at));
    }
    const { anyAttribute, simpleContent } = type;
    if (anyAttribute && !isAbsent(object[anyAttribute.field]))
      put(anyAttribute.field, (value, at) => markup.attributes(value, at));
    if (type.hasCustomContent && hasCustomContent(object)) {
      json["$content"] = this.customContent(object, scope, `${path}.$content`);
    } else {
      if (simpleContent)
        put(simpleContent.field, (value, at) => this.simple(simpleContent.representation, value, at));
      for (const field of type.fields) {
        const member = (value: unknown, at: string): unknown => this.member(field, value, scope, at);
        if (!field.isArray) put(field.name, member);
        else if (!isAbsent(object[field.name]))
          put(field.name, (value, at) => descent.each(value, at, member));
      }
    }
    const $xml = markup.note(note, scope, `${path}.$xml`, keyOf);
    if ($xml) json["$xml"] = $xml;
  }

  private customContent(object: CustomContent, scope: Scope, path: string): unknown {
    let content: AnyElement | unknown[];
    try {
      const written = object.writeContent();
      content = written instanceof AnyElement ? written : [...written];
    } catch (error) {
      return this.descent.log.report("invalid-value", describeHookFault("writeContent", error), path);
    }
    const node = (each: unknown, at: string): unknown => this.markup.node(each, scope, false, at);
    return content instanceof AnyElement ? node(content, path) : this.descent.each(content, path, node);
  }

  private simple(type: SimpleType, value: unknown, path: string): unknown {
    const stored = storeValue(type, value, this.context);
    return stored instanceof Invalid
      ? this.descent.log.report(stored.code, stored.describe(this.descent.log.suggestions), path)
      : stored;
  }
}
