import { internalize, type NameMarkup, XSI_NAMESPACE } from "@xsdbind/xml";
import { ValueFormat } from "@xsdbind/datatypes";
import type { Child } from "../content/field.js";
import type { Fields } from "../model/fields.js";
import type { TypePlan } from "../plan/type-plan.js";

/** What direct writing needs to know of the elements at one place in a content model. */
export class DirectPlan {
  readonly namespace: string;
  readonly local: string;
  readonly type: TypePlan;
  readonly textFormat: ValueFormat | undefined;
  readonly attributeFormats: readonly ValueFormat[];
  /** Undefined if the elements' values are no objects. */
  readonly reader: FieldReader | undefined;
  /** As last written, for as long as the prefixes stay the same. */
  name: NameMarkup | undefined = undefined;
  readonly attributeNames: (NameMarkup | undefined)[];

  constructor({ element }: Child, type: TypePlan) {
    this.namespace = element!.namespace;
    this.local = element!.local;
    this.type = type;
    this.textFormat = type.simpleContent && new ValueFormat(type.simpleContent.type);
    this.attributeFormats = type.attributes.map((each) => new ValueFormat(each.type));
    this.reader = type.Model && readerOf(type);
    this.attributeNames = type.attributes.map(() => undefined);
  }
}

/** Null unless each value of such an element can be checked alone, and written with no new prefix. */
export function planDirectWriting(child: Child): DirectPlan | null {
  const type = child.expectedType;
  if (!type || type.usesPrefixes || (type.fields.length === 0 && !type.start.isFinal)) return null;
  const slots = [...type.valueSlots.values()];
  if (slots.some((slot) => slot.type.hasRoles || slot.type !== slot.representation)) return null;
  return type.attributes.some(({ namespace }) => namespace === XSI_NAMESPACE)
    ? null
    : new DirectPlan(child, type);
}

/** Reads an object into an array: its type's `fields`, its attributes, its simple content, its other attributes. */
export class FieldReader {
  private readonly keys: readonly string[];
  private readonly slots: ReadonlyMap<string, number>;
  /** The slot that came after each one last time, and at the end the one that came first. */
  private readonly successors: number[];

  constructor({ fields, attributes, simpleContent, anyAttribute }: TypePlan) {
    const others = [...attributes, simpleContent, anyAttribute].flatMap((slot) => slot?.field ?? []);
    this.keys = [...fields.map(({ name }) => name), ...others].map(internalize);
    this.slots = new Map(this.keys.map((key, slot) => [key, slot]));
    this.successors = Array.from({ length: this.keys.length + 1 }, () => 0);
  }

  /** False if the object has another key. Objects of one origin have their keys in one order, so few are hashed. */
  read(object: Fields, values: unknown[]): boolean {
    const { keys, successors } = this;
    while (values.length < keys.length) values.push(undefined);
    let last = keys.length;
    let count = 0;
    // V8 finds a property faster in `for…in` than by a name that varies.
    for (const key in object) {
      let slot: number | undefined = successors[last]!;
      if (keys[slot] !== key) {
        slot = this.slots.get(key);
        if (slot === undefined) return false;
        successors[last] = slot;
      }
      values[slot] = object[key];
      last = slot;
      count++;
    }
    if (count < keys.length)
      for (let slot = 0; slot < keys.length; slot++) values[slot] = object[keys[slot]!];
    return true;
  }
}

const readers = /* @__PURE__ */ new WeakMap<TypePlan, FieldReader>();

function readerOf(type: TypePlan): FieldReader {
  let reader = readers.get(type);
  if (!reader) readers.set(type, (reader = new FieldReader(type)));
  return reader;
}
