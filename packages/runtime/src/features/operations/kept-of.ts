import { describeValue } from "@xsdbind/datatypes";
import type { AnyAttribute, AnyNode } from "../../core/model/any-element.js";
import { isFields, isPlainObject } from "../../core/model/fields.js";
import { originsOf } from "../../core/model/member-round-trips.js";
import { type KeptNode, type RoundTrip, roundTripOf, setRoundTrip } from "../../core/model/round-trip.js";

/** What an element held that no field takes. Changes to the arrays and to their items are written. */
export interface Kept {
  readonly attributes: AnyAttribute[];
  readonly nodes: AnyNode[];
}

const views = /* @__PURE__ */ new WeakMap<RoundTrip, Kept>();

/**
 * What `unknown: "keep"`, `invalid: "keep"` or `recover` kept in an object, or in the value of a `{ kind, value }` that is simple.
 * @example
 * ```ts examples/imperfect-document/main.ts
 * const { attributes } = keptOf(run);
 * console.log(attributes[0]?.value); // W1
 * attributes.push({ name: "checked", value: "yes" });
 * ```
 */
export function keptOf(object: object): Kept {
  if (!isFields(object)) throw new TypeError(`found ${describeValue(object)}, expected an object of a model`);
  let roundTrip = roundTripOf(object);
  if (!roundTrip) {
    // A frozen object can be given nothing, and arrays that took changes would hide that.
    if (!Object.isExtensible(object))
      return { attributes: Object.freeze([]) as never, nodes: Object.freeze([]) as never };
    // In a literal, whatever is there was given.
    roundTrip = setRoundTrip(object, isPlainObject(object) ? { given: Object.keys(object) } : {});
  }
  let view = views.get(roundTrip);
  if (!view) {
    view = Object.freeze({ attributes: (roundTrip.unknownAttributes ??= []), nodes: liveNodesOf(roundTrip) });
    views.set(roundTrip, view);
  }
  return view;
}

/** An ordinary array, from which the round-trip data works out its kept nodes from now on. */
function liveNodesOf(roundTrip: RoundTrip): AnyNode[] {
  const { kept = [], keptIn } = roundTrip;
  const before = kept.map(({ node }) => node);
  const nodes = [...before];
  // In simple content the index is an offset, and 0 would mean before the text.
  const last = { field: undefined, index: Math.max(keptIn?.length ?? 0, 1) };
  const get = (): KeptNode[] | undefined => {
    const origins = originsOf(nodes, before);
    // The places stay in their order, so that nodes which were swapped in the array are swapped in the document.
    const places = origins.filter((origin) => origin >= 0).toSorted((a, b) => a - b);
    let next = 0;
    const placed = nodes.map((node, at) => {
      // A new node stands with the one after it.
      const { field, index } = kept[places[origins[at]! < 0 ? next : next++] ?? -1] ?? last;
      return { node, field, index };
    });
    return placed.length > 0 ? placed : undefined;
  };
  Object.defineProperty(roundTrip, "kept", { get, enumerable: true, configurable: true });
  return nodes;
}
