// An optional attribute that equals its default is written only if it was given.
import type { ReadContext } from "@xsdbind/datatypes";
import { type Fields, isPlainObject } from "../model/fields.js";
import { mayBeDefault, needRoundTrip, type RoundTrip } from "../model/round-trip.js";
import { isSameValue } from "../plan/literals.js";
import type { AttributePlan } from "../plan/value-slot.js";

/** Whether an attribute is left out. `omitsGiven` leaves out one that was given too. */
export function isOmittedDefault(
  plan: AttributePlan,
  object: Fields,
  roundTrip: RoundTrip | undefined,
  context: ReadContext,
  omitsGiven = false,
): boolean {
  if (plan.required || plan.valueConstraint === undefined) return false;
  // In a literal, whatever is there was given.
  const isGiven = roundTrip ? roundTrip.given?.includes(plan.field) : isPlainObject(object);
  if (isGiven && !omitsGiven) return false;
  return isSameValue(plan.representation, object[plan.field], plan.sharedConstraintValue(context));
}

/** Sets an attribute of a new instance, which holds the default so far. */
export function giveAttribute(instance: Fields, plan: AttributePlan, value: unknown): void {
  if (plan.valueConstraint !== undefined && !plan.required && mayBeDefault(value, instance[plan.field]))
    (needRoundTrip(instance).given ??= []).push(plan.field);
  instance[plan.field] = value;
}
