import type { Descriptor, NoInference } from "../../core/descriptors/descriptors.js";
import type { CommonOptions } from "../../core/issues/options.js";
import { rootPlanOf } from "../../core/plan/root-plan.js";
import { JSON_DIALECT } from "./dialect.js";
import { type RestoreOptions, TreeReader } from "./tree-reader.js";
import { TreeWriter } from "./tree-writer.js";

/** What `JSON.parse` can return. */
export type JsonValue = null | boolean | number | string | JsonValue[] | { [key: string]: JsonValue };

/** The generated type of the JSON form, if there is one. */
type Stored<Json> = unknown extends Json ? JsonValue : Json;

/** The generated type of the JSON form, unless there is none or `Given` says nothing of an object's keys. */
type Restorable<Json, Given> = unknown extends Json
  ? unknown
  : Record<string, JsonValue> extends Given
    ? Given
    : NoInference<Json>;

/**
 * Turns instances or literals into a plain JSON value, from which `fromJson` restores all of them.
 * Checks JavaScript types only, so an unfinished model can be stored.
 * @throws XsdError for a value of the wrong type, a key that is no field, or a cycle.
 * @example
 * ```ts examples/model-operations/main.ts
 * const json = JSON.stringify(toJson(teamElement, team));
 * ```
 */
export function toJson<Value, Input, Json = unknown>(
  descriptor: Descriptor<Value, Input, Json>,
  value: NoInference<Value | Input>,
  options: CommonOptions = {},
): Stored<Json> {
  return new TreeWriter(rootPlanOf(descriptor), JSON_DIALECT, options).write(value) as Stored<Json>;
}

/**
 * Builds a validated model from a JSON value (not from its text), which may come from anyone.
 * With `--json-types`, the value must have the generated type or none, such as `unknown`.
 * @throws XsdError with JSON paths for faults of shape, else with XML paths for those against the schema.
 * @example
 * ```ts examples/model-operations/main.ts
 * const fromText = fromJson(teamElement, JSON.parse(json));
 * ```
 */
export function fromJson<Value, Json = unknown, Given = unknown>(
  descriptor: Descriptor<Value, unknown, Json>,
  json: Restorable<Json, Given>,
  options: RestoreOptions = {},
): Value {
  return new TreeReader(rootPlanOf(descriptor), JSON_DIALECT, options).read(json) as Value;
}
