import type { Descriptor, NoInference } from "../../core/descriptors/descriptors.js";
import type { CommonOptions } from "../../core/issues/options.js";
import { rootPlanOf } from "../../core/plan/root-plan.js";
import { JSON_DIALECT } from "./dialect.js";
import { type RestoreOptions, TreeReader } from "./tree-reader.js";
import { TreeWriter } from "./tree-writer.js";

/** What `JSON.parse` can return. */
export type JsonValue = null | boolean | number | string | JsonValue[] | { [key: string]: JsonValue };

/**
 * Turns instances or literals into a plain JSON value, from which `fromJson` restores all of them.
 * Checks JavaScript types only, so an unfinished model can be stored.
 * @throws XsdError for a value of the wrong type, a key that is no field, or a cycle.
 */
export function toJson<Value, Input>(
  descriptor: Descriptor<Value, Input>,
  value: NoInference<Value | Input>,
  options: CommonOptions = {},
): JsonValue {
  return new TreeWriter(rootPlanOf(descriptor), JSON_DIALECT, options).write(value) as JsonValue;
}

/**
 * Builds a validated model from a JSON value (not from its text), which may come from anyone.
 * @throws XsdError with JSON paths for faults of shape, else with XML paths for those against the schema.
 */
export function fromJson<Value>(
  descriptor: Descriptor<Value>,
  json: unknown,
  options: RestoreOptions = {},
): Value {
  return new TreeReader(rootPlanOf(descriptor), JSON_DIALECT, options).read(json) as Value;
}
