import type { TagAttribute } from "@xsdbind/xml";
import type { Field } from "../../core/content/field.js";
import type { Frame } from "../../core/engine/frame.js";
import { AnyElement } from "../../core/model/any-element.js";
import { isObject } from "../../core/model/fields.js";
import { needRoundTrip, roundTripOf } from "../../core/model/round-trip.js";
import type { BuildListener, Unfinished } from "../../core/read/build-listener.js";

/** Gives a recovered object the round-trip data that only a faulty element needs to come back as it stood. */
export class SlipKeeper implements BuildListener {
  /** By depth: the field of each child so far. */
  private readonly orders: string[][] = [];
  private readonly open: Unfinished[] = [];
  /** By depth: the local names of the attributes, in the order written. */
  private readonly attributeNames: string[][] = [];

  rememberAttributes({ depth }: Frame, attributes: readonly TagAttribute[]): void {
    this.attributeNames[depth] = attributes.map(({ local }) => local);
  }

  /** Stands in for a child that was kept, so that the later ones go to their own fields. */
  leaveGap({ depth }: Frame): void {
    (this.open[depth]!.deferred ??= []).push({});
  }

  started({ depth }: Frame, unfinished: Unfinished): void {
    this.open[depth] = unfinished;
    this.orders[depth] = [];
  }

  takes(depth: number, { name }: Field): boolean {
    this.orders[depth]?.push(name);
    return false;
  }

  ended({ child, content, depth, isDisordered, text, type }: Frame, value: unknown): void {
    if (child?.form !== "object" || !isObject(value)) return;
    if (isDisordered) needRoundTrip(value).order = this.orders[depth]!;
    // Only the root gets here with a bad text. Any other element is kept whole.
    if (content === "simple" && value[type.simpleContent!.field] === undefined)
      needRoundTrip(value).text = text;
    const roundTrip = roundTripOf(value);
    // The constructor has set the fixed members, which would count as new values for those that were kept.
    for (const { name, isImplied } of type.fields)
      if (isImplied && !this.orders[depth]!.includes(name)) value[name] = undefined;
    for (const { local, field, required, isFixed } of type.attributes) {
      const isKept = roundTrip?.unknownAttributes?.some(({ name }) => name === local);
      if (required && isFixed && isKept) value[field] = undefined;
    }
    // The writer lets a bad element give way to a value in its field, but one that the document had is no new value.
    for (const { node } of roundTrip?.kept ?? []) {
      if (!(node instanceof AnyElement)) continue;
      const terms = type.model.termsByName.get(node.namespace, node.name);
      if (terms?.every(({ child: { field } }) => !field.isArray && value[field.name] !== undefined))
        delete roundTripOf(node)?.lenient;
    }
    if (roundTrip?.unknownAttributes) (roundTrip.layout ??= {}).attributes ??= this.attributeNames[depth]!;
  }
}
