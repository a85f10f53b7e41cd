import { describeValue } from "@xsdbind/datatypes";
import type { Field } from "../../core/content/field.js";
import { joinWithOr, showQuoted } from "../../core/issues/wording.js";
import type { Fields } from "../../core/model/fields.js";
import { type RoundTrip, roundTripOf, setRoundTrip } from "../../core/model/round-trip.js";
import type { RootPlan } from "../../core/plan/root-plan.js";
import type { RecordPath } from "./path-types.js";

/** The fields that a path names. A wrong one is a fault of the program, not of a document. */
export function resolvePath(roots: RootPlan, path: RecordPath): readonly Field[] {
  const names = typeof path === "string" ? [path] : path;
  if (!Array.isArray(names) || names.length === 0)
    throw new TypeError(`found ${describeValue(path)} as the path, expected one or more field names`);
  if (roots.field.isTagged) throw new TypeError("found a choice of roots, expected one element or type");
  const refuse = (fault: string): TypeError => new TypeError(`in the path ${JSON.stringify(path)}, ${fault}`);
  let field = roots.field;
  const fields = names.map((name: string) => {
    const holder = field === roots.field ? "the root" : `"${field.name}"`;
    if (field.isTagged) throw refuse(`${holder} holds { kind, value }, so it can only be the last step`);
    const type = field.first?.form === "object" ? field.first.element?.type : undefined;
    if (!type || type.hasCustomContent || type.fields.length === 0)
      throw refuse(`${holder} has no fields for child elements`);
    const next = type.model.fields.get(name);
    if (next) return (field = next);
    throw refuse(`found "${name}", expected ${joinWithOr(type.fields.map((each) => showQuoted(each.name)))}`);
  });
  if (!field.isArray) throw refuse(`"${field.name}" does not repeat, so it cannot be the last step`);
  return fields;
}

/** A shallow copy of an object on a path, with its class and round-trip data, and another value in one field. */
export function withField(object: Fields, name: string, value: unknown, roundTrip?: RoundTrip): Fields {
  const copy: Fields = Object.assign(Object.create(Object.getPrototypeOf(object)), object);
  copy[name] = value;
  const kept = roundTrip ?? roundTripOf(object);
  if (kept) setRoundTrip(copy, { ...kept });
  return copy;
}
