import { NamespaceScope } from "@xsdbind/xml";
import type { SimpleType } from "@xsdbind/datatypes";
import { describeItems, type Field, TEXT_KIND } from "../../core/content/field.js";
import { Engine } from "../../core/engine/engine.js";
import {
  checkOptions,
  type CommonOptions,
  limitOf,
  oneOf,
  UNKNOWN,
  VALIDATING_OPTIONS,
} from "../../core/issues/options.js";
import { AnyElement } from "../../core/model/any-element.js";
import { type Fields, isPlainObject } from "../../core/model/fields.js";
import { rememberArrays } from "../../core/model/member-round-trips.js";
import { setRoundTrip } from "../../core/model/round-trip.js";
import type { ElementPlan } from "../../core/plan/element-plan.js";
import type { RootPlan } from "../../core/plan/root-plan.js";
import type { TypePlan } from "../../core/plan/type-plan.js";
import type { ValueSlot } from "../../core/plan/value-slot.js";
import { readWhole } from "../../core/read/parse.js";
import { giveAttribute } from "../../core/walk/defaults.js";
import { taggedTypeOf } from "../../core/walk/dynamic-type.js";
import { entryOf, type Member, memberIn, type Notation } from "../../core/walk/member.js";
import type { FieldConverter, Steps } from "../../core/walk/tree-conversion.js";
import { DocumentWriter } from "../../core/write/document-writer.js";
import type { Dialect } from "./dialect.js";
import { JsonConversion } from "./json-conversion.js";
import { MarkupReader } from "./markup-reader.js";
import { PendingContent } from "./pending-content.js";
import { type PrefixScope, scopeInside } from "./prefix-scope.js";
import { restoreValue, type StoringContext, storingContext } from "./simple-values.js";

/** The options of `fromJson`, `fromBinary` and `readBinary`. */
export interface RestoreOptions extends CommonOptions {
  /**
   * False takes a value that the schema does not allow. Keys, types and round-trip data are still checked.
   * @defaultValue true
   */
  readonly validate?: boolean | undefined;
  /**
   * "keep" takes the content that parsing with `unknown: "keep"` kept. It is not validated.
   * @defaultValue "error"
   */
  readonly unknown?: "error" | "keep" | undefined;
  /** The same as `unknown`, so that the options of parsing can be given again. "skip" has nothing to drop here. */
  readonly invalid?: "error" | "skip" | "keep" | undefined;
}

/** Builds a model from a tree of plain values, and validates it. */
export class TreeReader {
  private readonly roots: RootPlan;
  private readonly dialect: Dialect;
  private readonly options: RestoreOptions;
  private readonly conversion: JsonConversion;
  private readonly markup: MarkupReader;
  private readonly context: StoringContext;
  private readonly notation: Notation<unknown>;
  private readonly pending = new PendingContent();

  constructor(roots: RootPlan, dialect: Dialect, options: RestoreOptions) {
    checkOptions(options, {
      ...VALIDATING_OPTIONS,
      unknown: oneOf("error", "keep"),
      invalid: UNKNOWN,
    });
    this.roots = roots;
    this.dialect = dialect;
    this.options = options;
    this.conversion = new JsonConversion(options);
    this.markup = new MarkupReader(this.conversion, options.unknown === "keep" || options.invalid === "keep");
    this.notation = {
      childOf: dialect.childOf,
      fieldsOf: (value) => (isPlainObject(value) ? value : undefined),
      typeOf: (object, declared) =>
        taggedTypeOf(Object.hasOwn(object, "$type") ? object["$type"] : undefined, declared, dialect.typesOf),
      anyOf: (value) => (isPlainObject(value) ? value : undefined),
    };
    const version = roots.schema?.version ?? "1.0";
    this.context = storingContext(version, dialect.holdsBytes, limitOf(options, "numberLength"));
  }

  read(json: unknown): unknown {
    const { roots, options } = this;
    const { log } = this.conversion;
    const value = this.conversion.run(() => this.entry(roots.field, json, new NamespaceScope(), "$"));
    const { validate, limits } = options;
    const writer = new DocumentWriter(
      { roots, log, options: { validate, limits, pretty: false } },
      value,
    ).finish();
    // A DOCTYPE can give attributes a default, which only a reader sees.
    if (this.markup.hasInternalSubset && options.validate !== false)
      readWhole(new Engine({ roots, log, options }), writer.takeText(), options);
    this.pending.handOver(log, options);
    return value;
  }

  private entry(field: Field, json: unknown, outer: PrefixScope, path: string): unknown {
    const { conversion } = this;
    if (!field.isTagged) return this.value(memberIn(this.notation, field, json), outer, path);
    if (!isPlainObject(json)) return conversion.refuse(json, describeItems(field), path);
    const record = conversion.record(json, path, ["kind", "value", "$xml"]);
    const member = memberIn(this.notation, field, record);
    const at = `${path}.${member.child || record["kind"] === TEXT_KIND ? "value" : "kind"}`;
    const item = entryOf(field, member, this.value(member, outer, at)) as Fields;
    if (member.child && record["$xml"] !== undefined)
      setRoundTrip(item, this.markup.roundTrip(record["$xml"], "value", outer, `${path}.$xml`));
    return item;
  }

  private value(member: Member<unknown>, outer: PrefixScope, path: string): unknown {
    if (member.is === "misfit") return this.conversion.log.report(member.code, member.message, path);
    if (member.is === "text") return member.value;
    const { form, element, representation } = member.child;
    if (member.is === "simple") return this.simple(representation, member.value, path);
    if (member.is === "any") return this.markup.element(member.value, outer, path);
    if (member.is === "object") return this.object(element!, member.value, member.type, outer, path);
    const holdsAttributes = form === "object" && element!.type.hasAttributes;
    return holdsAttributes ? this.object(element!, { $nil: true }, element!.type, outer, path) : null;
  }

  private object(
    element: ElementPlan,
    json: Fields,
    type: TypePlan,
    outer: PrefixScope,
    path: string,
  ): unknown {
    const { conversion } = this;
    const record = conversion.record(json, path);
    const { $nil } = record;
    if ($nil !== undefined && $nil !== true) return conversion.refuse($nil, "true", `${path}.$nil`);
    if ($nil && !element.nillable)
      return conversion.log.report("not-nillable", "found $nil, expected content: it is not nillable", path);
    const object = $nil ? type.instantiateNil(element.type) : type.instantiate();
    conversion.later(json, path, this.fill(object, record, element, type, outer, path));
    return object;
  }

  private *fill(
    object: Fields,
    record: Fields,
    element: ElementPlan,
    type: TypePlan,
    outer: PrefixScope,
    path: string,
  ): Steps {
    const { conversion, dialect, markup } = this;
    this.checkKeys(record, type, path);
    const keyOf = (field: string): string => dialect.keyOf(type, field);
    const fieldOf = (key: unknown, at: string): string =>
      dialect.fieldOf(type, conversion.string(key, at)) ??
      conversion.refuse(key, "a field of the type", at) ??
      "";
    const { $xml, $nil, $content } = record;
    const roundTrip =
      $xml === undefined
        ? undefined
        : setRoundTrip(object, markup.roundTrip($xml, "object", outer, `${path}.$xml`, fieldOf));
    const scope = scopeInside(outer, roundTrip?.namespaces);
    const has = ({ field }: { field: string }): boolean => record[keyOf(field)] !== undefined;
    const read = ({ field, representation }: ValueSlot): unknown =>
      this.simple(representation, record[keyOf(field)], `${path}.${keyOf(field)}`);
    const { attributes, anyAttribute, simpleContent } = type;
    if (type.hasDefaults) type.setCustomDefaults(object, this.context);
    for (const plan of attributes) if (has(plan)) giveAttribute(object, plan, read(plan));
    if (anyAttribute && has(anyAttribute)) {
      const key = keyOf(anyAttribute.field);
      object[anyAttribute.field] = markup.attributes(record[key], `${path}.${key}`);
    }
    if (simpleContent && has(simpleContent)) object[simpleContent.field] = read(simpleContent);
    if (type.hasCustomContent && !$nil)
      this.pending.add(object, type, this.content(element, $content, scope, path), path);
    const convert: FieldConverter["convert"] = (field, json, at) => this.entry(field, json, scope, at);
    yield* conversion.fields(record, object, type, path, { convert, sourceKeyOf: keyOf, isStrict: true });
    if (roundTrip) rememberArrays(roundTrip, object, type.model.fields);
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
      this.conversion.refuseKey(
        key,
        fields.map((name) => dialect.keyOf(type, name)),
        path,
      );
    }
  }

  private content(
    element: ElementPlan,
    json: unknown,
    scope: PrefixScope,
    path: string,
  ): AnyElement | undefined {
    if (json === undefined) return undefined;
    if (!Array.isArray(json)) return this.markup.element(json, scope, `${path}.$content`);
    const children = this.conversion.each(json, `${path}.$content`, (node, at) =>
      this.markup.node(node, scope, at),
    );
    return new AnyElement({ name: element.local, namespace: element.namespace, children, namespaces: scope });
  }

  private simple(type: SimpleType, json: unknown, path: string): unknown {
    return this.conversion.valid(restoreValue(type, json, this.context), path);
  }
}
