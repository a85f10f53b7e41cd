import { type Child, type Field, TEXT_KIND } from "../content/field.js";
import type { AnyElement, AnyNode } from "../model/any-element.js";
import type { Fields } from "../model/fields.js";
import { rememberArrays, setMemberRoundTrip } from "../model/member-round-trips.js";
import { type RoundTrip, setRoundTrip } from "../model/round-trip.js";
import type { Item } from "../model/values-of.js";
import type { BuildListener } from "./build-listener.js";

/** A child whose field is not known yet; or text or a kept node between such children. */
type Deferred =
  | string
  | { kept: AnyNode }
  | { value?: unknown; roundTrip?: RoundTrip | undefined; recorded?: AnyElement | undefined };

const NO_ITEMS: unknown[] = [];

/** What has been read of one open element. One draft serves all the elements at its depth. */
export class Draft {
  /** Undefined if the element's value is no object. */
  object: Fields | undefined = undefined;
  roundTrip: RoundTrip | undefined = undefined;
  keepsOrder = false;
  /** Kept nodes that wait for the next child, to stand before it. */
  loose: AnyNode[] | undefined = undefined;
  deferred: Deferred[] | undefined = undefined;
  private readonly depth: number;
  private readonly listener: BuildListener | undefined;
  /** The array that was added to last, which saves looking up a field whose name varies. */
  private arrayField: Field | undefined = undefined;
  private array: unknown[] = NO_ITEMS;

  constructor(depth: number, listener: BuildListener | undefined) {
    this.depth = depth;
    this.listener = listener;
  }

  reset(object: Fields | undefined, keepsOrder: boolean): void {
    this.object = object;
    this.keepsOrder = keepsOrder;
    this.roundTrip = this.loose = this.deferred = this.arrayField = undefined;
  }

  needRoundTrip(): RoundTrip {
    return (this.roundTrip ??= {});
  }

  /** Puts the value of a child into its field. `roundTrip` is that of a value that is no object. */
  store(child: Child, value: unknown, roundTrip: RoundTrip | undefined): void {
    const { field } = child;
    let entry = value;
    if (field.isTagged) {
      const item = { kind: child.kind, value };
      if (roundTrip) setRoundTrip(item, roundTrip);
      entry = item;
    }
    const index = this.put(field, entry);
    if (roundTrip && !field.isTagged && index !== undefined)
      setMemberRoundTrip(this.needRoundTrip(), field.name, index, roundTrip);
  }

  addText(field: Field, text: string): void {
    const items = (field === this.arrayField ? this.array : this.object?.[field.name]) as Item[] | undefined;
    const isInterrupted = this.loose || (this.keepsOrder && this.roundTrip?.order?.at(-1) !== field.name);
    const last = isInterrupted ? undefined : items?.at(-1);
    if (last?.kind === TEXT_KIND) last.value += text;
    else this.put(field, { kind: TEXT_KIND, value: text });
  }

  keep(node: AnyNode): void {
    if (this.deferred) this.deferred.push({ kept: node });
    else (this.loose ??= []).push(node);
  }

  /** Stores the deferred children, now that it is known what they were. */
  settle(children: readonly Child[], textField: Field | undefined): void {
    const { deferred = [] } = this;
    this.deferred = undefined;
    let next = 0;
    for (const entry of deferred) {
      if (typeof entry === "string") {
        if (textField) this.addText(textField, entry);
        continue;
      }
      if ("kept" in entry) {
        this.keep(entry.kept);
        continue;
      }
      const child = children[next++];
      if (child?.form === "any" && entry.recorded) {
        this.listener?.becameWildcard?.(entry.recorded);
        this.store(child, entry.recorded, undefined);
      } else if (child && entry.value !== undefined) this.store(child, entry.value, entry.roundTrip);
    }
  }

  /** A push reserves room for 16 more, which a short array would keep for the life of the model. */
  trimArray(): void {
    const { array, arrayField, object } = this;
    if (arrayField !== undefined && object !== undefined && array.length > 1 && array.length < 12)
      object[arrayField.name] = array.slice();
    this.arrayField = undefined;
  }

  /** Hands the round-trip data to the finished object. */
  attachRoundTrip(fields: ReadonlyMap<string, Field>): void {
    const { object, roundTrip } = this;
    if (!object || !roundTrip) return;
    setRoundTrip(object, roundTrip);
    rememberArrays(roundTrip, object, fields);
  }

  /** Gives the waiting nodes their place: before a value, or with no field last. */
  anchorLoose(field: string | undefined, index: number): void {
    const kept = (this.needRoundTrip().kept ??= []);
    for (const node of this.loose ?? []) kept.push({ node, field, index });
    this.loose = undefined;
  }

  /** Returns the index of the entry, unless the listener took it. */
  private put(field: Field, entry: unknown): number | undefined {
    const { object } = this;
    if (object === undefined) return 0;
    if (this.listener?.takes?.(this.depth, field, entry)) {
      // What stood before it has no place left, and would pile up.
      this.loose = undefined;
      return undefined;
    }
    let index = 0;
    if (field === this.arrayField) index = this.array.push(entry) - 1;
    else if (field.isArray) {
      const array = object[field.name] as unknown[] | undefined;
      // A push onto an empty array reserves room for 17, and most arrays stay at one.
      if (array === undefined || array.length === 0) object[field.name] = this.array = [entry];
      else index = (this.array = array).push(entry) - 1;
      this.arrayField = field;
    } else object[field.name] = entry;
    if (this.keepsOrder) (this.needRoundTrip().order ??= []).push(field.name);
    if (this.loose) this.anchorLoose(field.name, index);
    return index;
  }
}
