import { LONGEST_REMEMBERED, NameMarkup, type XmlWriter } from "@xsdbind/xml";
import type { ValueFormat } from "@xsdbind/datatypes";
import type { Child } from "../content/field.js";
import type { ModelChecker } from "../engine/model-checker.js";
import { type Fields, isAbsent } from "../model/fields.js";
import { roundTripOf } from "../model/round-trip.js";
import { isUnspokenDefault } from "../walk/defaults.js";
import { ChildrenVisit } from "./children-visit.js";
import { type DirectPlan, planDirectWriting } from "./direct-plan.js";
import type { Emitter } from "./emitter.js";
import type { ModelWriter } from "./model-writer.js";

/**
 * The fast path of writing. Nearly every value is simple, or an instance or literal of its declared type, and has
 * no round-trip data. Its simple values are then checked as values, and the engine only follows the content model.
 */
export class DirectWriter {
  private readonly writer: ModelWriter;
  private readonly emitter: Emitter;
  private readonly output: XmlWriter;
  /** Those of the element at hand; undefined for one that is left out. */
  private readonly attributeTexts: (string | undefined)[] = [];

  constructor(writer: ModelWriter, output: XmlWriter) {
    this.writer = writer;
    this.emitter = writer.emitter;
    this.output = output;
  }

  /** Writes a valid element, or its start if it has children. Otherwise changes nothing and returns false. */
  write(child: Child, value: unknown): boolean {
    const plan =
      child.directPlan === undefined ? (child.directPlan = planDirectWriting(child)) : child.directPlan;
    const { emitter } = this;
    const parent = emitter.current;
    if (plan === null || value === null || parent.depth === 0 || parent.depth >= emitter.limits.depth)
      return false;
    const { namespace, reader, type, textFormat } = plan;
    const prefix =
      parent.namespace === namespace ? parent.prefix : emitter.namespaces.prefixOf(namespace, true);
    const name = (plan.name = this.nameFor(plan.name, prefix, plan.local));
    if (name === undefined) return false;
    const { checker } = parent;
    let content: unknown = value;
    if (reader !== undefined) {
      const { values } = parent.inner;
      if (!isPlain(value, type.Model) || !reader.read(value, values)) return false;
      if (!this.formatAttributes(plan, value, values, checker)) return false;
      content = values[type.attributes.length];
    }
    if (type.fields.length > 0) return this.start(child, plan, name, value as Fields);
    const text = textFormat === undefined ? "" : this.format(textFormat, content, checker);
    if (text === undefined || (checker !== undefined && !checker.takeValidLeaf(child))) return false;
    const { output } = this;
    try {
      if (plan.attributeNames.length === 0 && text !== "")
        output.textOnlyElement(name, emitter.indenter!.startLine(parent.depth), text);
      else {
        this.startTag(plan, name, parent.depth);
        output.text(text);
        output.endElement();
      }
    } catch (error) {
      // The output has refused a character, and that issue needs the path.
      emitter.enter(child, plan.local);
      throw error;
    }
    parent.siblings.count(child.repeatIndex, plan.local);
    return true;
  }

  private start(child: Child, plan: DirectPlan, name: NameMarkup, object: Fields): boolean {
    const { emitter } = this;
    const { type } = plan;
    if (emitter.current.checker?.startValidElement(child, name.prefix) === false) return false;
    const element = emitter.enter(child, plan.local);
    element.namespace = plan.namespace;
    element.prefix = name.prefix;
    element.scopeCount = 0;
    element.isStarted = true;
    this.startTag(plan, name, element.depth - 1);
    emitter.indenter!.enter(element.depth, type.content === "elements", undefined);
    emitter.traversal.descend(new ChildrenVisit(this.writer, object, type, undefined));
    return true;
  }

  private startTag({ attributeNames }: DirectPlan, name: NameMarkup, parentDepth: number): void {
    const { output, attributeTexts } = this;
    output.startTag(name, this.emitter.indenter!.startLine(parentDepth));
    for (let index = 0; index < attributeNames.length; index++) {
      const text = attributeTexts[index];
      if (text !== undefined) output.attribute(attributeNames[index]!, text);
    }
  }

  private formatAttributes(
    { type, attributeNames, attributeFormats }: DirectPlan,
    object: Fields,
    values: readonly unknown[],
    checker: ModelChecker | undefined,
  ): boolean {
    const { emitter, attributeTexts } = this;
    const { attributes, fields } = type;
    if (attributes.length > emitter.limits.attributes) return false;
    for (let index = 0; index < attributes.length; index++) {
      const plan = attributes[index]!;
      const value = values[fields.length + index];
      attributeTexts[index] = undefined;
      if (value === undefined) {
        if (plan.required) return false;
        continue;
      }
      if (plan.valueConstraint !== undefined) {
        if (isUnspokenDefault(plan, object, undefined, emitter.readContext, emitter.options.omitDefaults))
          continue;
        if (plan.isFixed) return false;
      }
      const prefix = plan.namespace === "" ? "" : emitter.namespaces.prefixOf(plan.namespace, false);
      const name = (attributeNames[index] = this.nameFor(attributeNames[index], prefix, plan.local));
      if (
        name === undefined ||
        (attributeTexts[index] = this.format(attributeFormats[index]!, value, checker)) === undefined
      )
        return false;
    }
    return type.anyAttribute === undefined || isAbsent(values[type.keys.size - 1]);
  }

  private format(format: ValueFormat, value: unknown, checker: ModelChecker | undefined): string | undefined {
    const { tags, readContext } = this.emitter;
    if (checker !== undefined) return format.validText(value, checker, tags);
    const text = format.type.format(value, tags);
    return typeof text === "string" && text.length <= readContext.maxNumberLength ? text : undefined;
  }

  /** Undefined if no prefix is bound yet, or if the name is too long to be remembered or written. */
  private nameFor(
    last: NameMarkup | undefined,
    prefix: string | undefined,
    local: string,
  ): NameMarkup | undefined {
    if (prefix === undefined) return undefined;
    const name =
      last?.prefix === prefix
        ? last
        : prefix.length < LONGEST_REMEMBERED
          ? new NameMarkup(prefix, local)
          : undefined;
    return name !== undefined && name.length <= this.emitter.limits.nameLength ? name : undefined;
  }
}

/** Whether a value is a literal or an instance of just this class, with no round-trip data. */
function isPlain(value: unknown, Model: unknown): value is Fields {
  if (typeof value !== "object" || value === null) return false;
  // `Object.getPrototypeOf` would be a call into V8's runtime.
  const { constructor } = value;
  return (constructor === Model || constructor === Object) && roundTripOf(value) === undefined;
}
