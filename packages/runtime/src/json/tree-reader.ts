import { describeValue, Invalid, type SimpleType } from "@xsdbind/datatypes";
import { NamespaceScope } from "@xsdbind/xml";
import { Engine } from "../engine/engine.js";
import { describeItems, listOf, showQuoted } from "../engine/wording.js";
import { AnyElement } from "../model/any-element.js";
import { type Fields, isPlainObject } from "../model/fields.js";
import { needMemberNotes } from "../model/member-notes.js";
import { mayBeDefault, needNote, type Note, setNote } from "../model/note.js";
import { checkOptions, type CommonOptions, limitOf, oneOf, VALIDATING_OPTIONS } from "../options.js";
import { type Child, type Field, TEXT_KIND } from "../plan/child.js";
import type { ElementPlan } from "../plan/element-plan.js";
import type { RootPlan } from "../plan/root-plan.js";
import { familyOf } from "../plan/subtypes.js";
import { planOf, type TypePlan } from "../plan/type-plan.js";
import { logFor, readWhole } from "../read/parse.js";
import { writeText } from "../write/serialize.js";
import { Descent } from "./descent.js";
import type { Dialect } from "./dialect.js";
import { MarkupReader } from "./markup-reader.js";
import { PendingContent } from "./pending-content.js";
import { type Scope, scopeInside } from "./scope.js";
import { restoreValue, type ValueContext, valueContext } from "./simple-values.js";

/** The options of `fromJson`, `fromBinary` and `readBinary`. */
export interface RestoreOptions extends CommonOptions {
  /**
   * False takes a value that the schema does not allow. Keys, types and notes are still checked.
   * @defaultValue true
   */
  readonly validate?: boolean | undefined;
  /**
   * "keep" takes the content that parsing with `unknown: "keep"` put into notes. It is not validated.
   * @defaultValue "error"
   */
  readonly unknown?: "error" | "keep" | undefined;
}

/** Builds a model from a tree of plain values, and validates it. */
export class TreeReader {
  private readonly roots: RootPlan;
  private readonly dialect: Dialect;
  private readonly options: RestoreOptions;
  private readonly descent: Descent;
  private readonly markup: MarkupReader;
  private readonly context: ValueContext;
  private readonly pending = new PendingContent();

  constructor(roots: RootPlan, dialect: Dialect, options: RestoreOptions) {
    checkOptions(options, { ...VALIDATING_OPTIONS, unknown: oneOf("error", "keep") });
    this.roots = roots;
    this.dialect = dialect;
    this.options = options;
    this.descent = new Descent(logFor(options), limitOf(options, "depth"));
    this.markup = new MarkupReader(this.descent, options.unknown === "keep");
    const version = roots.schema?.version ?? "1.0";
    this.context = valueContext(version, dialect.holdsBytes, limitOf(options, "numberLength"));
  }

  read(json: unknown): unknown {
    const { roots, options } = this;
    const { log } = this.descent;
    const value = this.descent.run(() => this.member(roots.field, json, new NamespaceScope(), "$"));
    const text = writeText(roots, value, log, {
      validate: options.validate,
      limits: options.limits,
      pretty: false,
    });
    // A DOCTYPE can give attributes a default, which only a reader sees.
    if (this.markup.hasInternalSubset && options.validate !== false)
      readWhole(new Engine(roots, log, options), text, options);
    this.pending.handOver(log, options);
    return value;
  }

  private member(field: Field, json: unknown, outer: Scope, path: string): unknown {
    const { descent } = this;
    if (!field.isTagged) return field.first && this.element(field.first, json, outer, path);
    if (!isPlainObject(json)) return descent.refuse(json, describeItems(field), path);
    const { kind, value, $xml } = descent.record(json, path, ["kind", "value", "$xml"]);
    if (kind === TEXT_KIND && field.holdsText) return { kind, value: descent.string(value, `${path}.value`) };
    const child = typeof kind === "string" ? this.dialect.childOf(field, kind) : undefined;
    if (!child) return descent.refuse(kind, describeItems(field), `${path}.kind`);
    const item = { kind: child.kind, value: this.element(child, value, outer, `${path}.value`) };
    if ($xml !== undefined) setNote(item, this.markup.note($xml, "value", outer, `${path}.$xml`));
    return item;
  }

  private element(child: Child, json: unknown, outer: Scope, path: string): unknown {
    const { form, element } = child;
    if (json === null && element?.nillable && form !== "any") {
      const isObject = form === "object" && element.type.hasAttributes;
      return isObject ? this.object(element, { $nil: true }, outer, path) : null;
    }
    if (form === "value") return this.simple(child.representation, json, path);
    if (form !== "object" || !element) return this.markup.element(json, outer, path);
    return this.object(element, json, outer, path);
  }

  private object(element: ElementPlan, json: unknown, outer: Scope, path: string): unknown {
    const { descent } = this;
    if (!isPlainObject(json)) return descent.refuse(json, "an object", path);
    const record = descent.record(json, path);
    const type = this.typeOf(element.type, record["$type"], path);
    if (!type) return undefined;
    const { $nil } = record;
    if ($nil !== undefined && $nil !== true) return descent.refuse($nil, "true", `${path}.$nil`);
    if ($nil && !element.nillable)
      return descent.log.report("not-nillable", "found $nil, expected content: it is not nillable", path);
    const object = $nil ? type.instantiateNil(element.type) : type.instantiate();
    descent.later(json, path, () => {
      const scope = this.fill(object, record, type, outer, path);
      if (type.hasCustomContent && !$nil)
        this.pending.add(object, type, this.content(element, record["$content"], scope, path), path);
    });
    return object;
  }

  private typeOf(declared: TypePlan, tag: unknown, path: string): TypePlan | void {
    if (tag === undefined || declared.descriptor.kind === "simple") return declared;
    const types = this.dialect.typesOf(familyOf(declared.descriptor));
    const named = types.get(tag);
    if (named) return planOf(named);
    const tags = [...types.keys()].filter((each) => typeof each === "string").map(showQuoted);
    const expected = tags.length > 0 ? listOf(tags) : "no $type";
    this.descent.log.report(
      "unknown-type",
      `found ${describeValue(tag)} in $type, expected ${expected}`,
      path,
    );
  }

  /** Returns the scope inside the element. */
  private fill(object: Fields, record: Fields, type: TypePlan, outer: Scope, path: string): Scope {
    const { descent, dialect, markup } = this;
    this.checkKeys(record, type, path);
    const fieldOf = (key: unknown, at: string): string =>
      dialect.fieldOf(type, descent.string(key, at)) ?? descent.refuse(key, "a field of the type", at) ?? "";
    const { $xml } = record;
    const note =
      $xml === undefined
        ? undefined
        : setNote(object, markup.note($xml, "object", outer, `${path}.$xml`, fieldOf));
    const scope = scopeInside(outer, note?.namespaces);
    const take = (field: string, convert: (json: unknown, path: string) => unknown): void => {
      const key = dialect.keyOf(type, field);
      if (record[key] !== undefined) object[field] = convert(record[key], `${path}.${key}`);
    };
    for (const plan of type.unsetPresets) object[plan.field] = plan.readPreset(this.context);
    for (const { field, representation, preset, required } of type.attributes) {
      take(field, (json, at) => {
        const value = this.simple(representation, json, at);
        if (preset !== undefined && !required && mayBeDefault(value, object[field]))
          (needNote(object).given ??= []).push(field);
        return value;
      });
    }
    const { anyAttribute, simpleContent } = type;
    if (anyAttribute) take(anyAttribute.field, (json, at) => markup.attributes(json, at));
    if (simpleContent)
      take(simpleContent.field, (json, at) => this.simple(simpleContent.representation, json, at));
    for (const field of type.fields) {
      const member = (json: unknown, at: string): unknown => this.member(field, json, scope, at);
      take(field.name, field.isArray ? (json, at) => descent.each(json, at, member) : member);
    }
    if (note) rememberArrays(note, object, type);
    return scope;
  }

  private checkKeys(record: Fields, type: TypePlan, path: string): void {
    const { dialect } = this;
    const hasContent = type.hasCustomContent && !record["$nil"] && "$content" in record;
    for (const key in record) {
      if (key === "$type" || key === "$nil" || key === "$xml" || (key === "$content" && hasContent)) continue;
      const field = dialect.fieldOf(type, key);
      const isContent = (name: string): boolean =>
        type.model.fields.has(name) || name === type.simpleContent?.field;
      if (field !== undefined && !(hasContent && isContent(field))) continue;
      const fields = [...type.keys].filter((name) => !(hasContent && isContent(name)));
      this.descent.refuseKey(
        key,
        fields.map((name) => dialect.keyOf(type, name)),
        path,
      );
    }
  }

  private content(element: ElementPlan, json: unknown, scope: Scope, path: string): AnyElement | undefined {
    if (json === undefined) return undefined;
    if (!Array.isArray(json)) return this.markup.element(json, scope, `${path}.$content`);
    const children = this.descent.each(json, `${path}.$content`, (node, at) =>
      this.markup.node(node, scope, at),
    );
    return new AnyElement({ name: element.local, namespace: element.namespace, children, namespaces: scope });
  }

  private simple(type: SimpleType, json: unknown, path: string): unknown {
    const value = restoreValue(type, json, this.context);
    return value instanceof Invalid
      ? this.descent.log.report(value.code, value.describe(this.descent.log.suggestions), path)
      : value;
  }
}

/** Lets the notes of an array's values follow them through later changes, as after parsing. */
function rememberArrays(note: Note, object: Fields, type: TypePlan): void {
  for (const { field } of note.kept ?? []) if (field !== undefined) needMemberNotes(note, field);
  for (const [name, notes] of note.members ?? []) {
    const values = object[name];
    if (type.model.fields.get(name)?.isArray && Array.isArray(values)) notes.values = [...values];
  }
}
