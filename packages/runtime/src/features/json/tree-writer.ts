import { NamespaceScope } from "@xsdbind/xml";
import type { SimpleType } from "@xsdbind/datatypes";
import type { Field } from "../../core/content/field.js";
import { checkOptions, COMMON_OPTIONS, type CommonOptions, limitOf } from "../../core/issues/options.js";
import { AnyElement } from "../../core/model/any-element.js";
import { type CustomContent, describeHookFault, hasCustomContent } from "../../core/model/custom-content.js";
import { type Fields, isAbsent, isObject } from "../../core/model/fields.js";
import { realigned } from "../../core/model/member-round-trips.js";
import { roundTripOf } from "../../core/model/round-trip.js";
import type { RootPlan } from "../../core/plan/root-plan.js";
import type { TypePlan } from "../../core/plan/type-plan.js";
import type { ValueSlot } from "../../core/plan/value-slot.js";
import { isOmittedDefault } from "../../core/walk/defaults.js";
import { unknownKeysOf } from "../../core/walk/dynamic-type.js";
import { attributeIn } from "../../core/walk/loose-inputs.js";
import { entryOf, type Member, memberOf } from "../../core/walk/member.js";
import type { FieldConverter, Steps } from "../../core/walk/tree-conversion.js";
import type { Dialect } from "./dialect.js";
import { JsonConversion } from "./json-conversion.js";
import { MarkupWriter } from "./markup-writer.js";
import { type PrefixScope, scopeInside } from "./prefix-scope.js";
import { storeValue, type StoringContext, storingContext } from "./simple-values.js";

/** Turns a model into a tree of plain values, checking its JavaScript types. */
export class TreeWriter {
  private readonly roots: RootPlan;
  private readonly dialect: Dialect;
  private readonly conversion: JsonConversion;
  private readonly markup: MarkupWriter;
  private readonly context: StoringContext;

  constructor(roots: RootPlan, dialect: Dialect, options: CommonOptions) {
    checkOptions(options, COMMON_OPTIONS);
    this.roots = roots;
    this.dialect = dialect;
    this.conversion = new JsonConversion(options);
    this.markup = new MarkupWriter(this.conversion);
    this.context = storingContext(
      roots.schema?.version ?? "1.0",
      dialect.holdsBytes,
      limitOf(options, "numberLength"),
    );
  }

  write(value: unknown): unknown {
    const json = this.conversion.run(() => this.entry(this.roots.field, value, new NamespaceScope(), "$"));
    if (this.version > 1 && isObject(json))
      json["$xml"] = { version: this.version, ...(json["$xml"] as Fields) };
    return json;
  }

  /** That of the format of what was written. It is 1 unless the model holds what only a later one can. */
  get version(): number {
    return this.markup.version;
  }

  private entry(field: Field, entry: unknown, outer: PrefixScope, path: string): unknown {
    const member = memberOf(field, entry);
    const { child } = member;
    if (!field.isTagged) return this.value(member, outer, path);
    if (!child) {
      // The member is the whole entry only if its kind is at fault.
      const at = Object.is(member.value, entry) ? path : `${path}.value`;
      return entryOf(field, member, this.value(member, outer, at));
    }
    const roundTrip = roundTripOf(entry as object);
    const $xml = this.markup.roundTrip(roundTrip, scopeInside(outer, roundTrip?.namespaces), path);
    const value = this.value(member, outer, `${path}.value`);
    return { kind: this.dialect.kindOf(child), value, ...($xml && { $xml }) };
  }

  private value(member: Member, outer: PrefixScope, path: string): unknown {
    if (member.is === "misfit") return this.conversion.log.report(member.code, member.message, path);
    if (member.is === "simple") return this.simple(member.child.representation, member.value, path);
    if (member.is === "any") return this.markup.node(member.value, outer, false, path);
    if (member.is !== "object") return member.value;
    const { value: object, type } = member;
    const json: Fields = {};
    const tag = type === member.child.element?.type ? undefined : this.dialect.tagOf(type);
    if (tag !== undefined) json["$type"] = tag;
    if (object["$nil"] === true) json["$nil"] = true;
    this.conversion.later(object, path, this.fill(json, object, type, outer, path));
    return json;
  }

  private *fill(json: Fields, object: Fields, type: TypePlan, outer: PrefixScope, path: string): Steps {
    const { conversion, markup } = this;
    const roundTrip = realigned(roundTripOf(object), object);
    const scope = scopeInside(outer, roundTrip?.namespaces);
    const keyOf = (field: string): string => this.dialect.keyOf(type, field);
    const put = ({ field, representation }: ValueSlot): void => {
      if (object[field] !== undefined)
        json[keyOf(field)] = this.simple(representation, object[field], `${path}.${field}`);
    };
    conversion.log.reportAll("unknown-key", unknownKeysOf(object, type, conversion.log.suggestions), path);
    for (const plan of type.attributes)
      if (
        attributeIn(plan, object[plan.field]) !== undefined &&
        !isOmittedDefault(plan, object, roundTrip, this.context)
      )
        put(plan);
    const others = type.anyAttribute?.field;
    if (others !== undefined && !isAbsent(object[others] ?? undefined))
      json[keyOf(others)] = markup.attributes(object[others], `${path}.${others}`);
    if (type.hasCustomContent && hasCustomContent(object)) {
      json["$content"] = this.customContent(object, scope, `${path}.$content`);
    } else {
      if (type.simpleContent) put(type.simpleContent);
      const convert: FieldConverter["convert"] = (field, entry, at) => this.entry(field, entry, scope, at);
      yield* conversion.fields(object, json, type, path, {
        convert,
        targetKeyOf: keyOf,
        omitsEmptyArrays: true,
      });
    }
    const $xml = markup.roundTrip(roundTrip, scope, `${path}.$xml`, keyOf);
    if ($xml) json["$xml"] = $xml;
  }

  private customContent(object: CustomContent, scope: PrefixScope, path: string): unknown {
    let content: AnyElement | unknown[];
    try {
      const written = object.writeContent();
      content = written instanceof AnyElement ? written : [...written];
    } catch (error) {
      return this.conversion.log.report("invalid-value", describeHookFault("writeContent", error), path);
    }
    const node = (each: unknown, at: string): unknown => this.markup.node(each, scope, false, at);
    return content instanceof AnyElement ? node(content, path) : this.conversion.each(content, path, node);
  }

  private simple(type: SimpleType, value: unknown, path: string): unknown {
    return this.conversion.valid(storeValue(type, value, this.context), path);
  }
}
