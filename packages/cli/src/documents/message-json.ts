// A SOAP message as `convert` and `sample` print it.
import { type Descriptor, fromJson, isFields, type RestoreOptions, toJson } from "@xsdbind/runtime";
import { type AnyMessage, type BoundOperation, sideOf } from "@xsdbind/soap/any-message";
import { Failure } from "../failure.js";
import { UNTYPED } from "./untyped.js";

type Fields = Readonly<Record<string, unknown>>;

export function messageToJson(
  { side, body, headers }: AnyMessage,
  operations: readonly BoundOperation[],
): object {
  const bound = operations.find(({ operation }) => operation === side.operation);
  return {
    binding: bound?.binding.name,
    operation: bound?.key,
    direction: side.direction,
    headers: mapHeaders(headers, side, toJson),
    body: side.body && toJson(side.body, body),
  };
}

/** That of a document has `kind` and `value` instead. */
export function isMessageJson(json: unknown): json is Fields {
  return isFields(json) && "operation" in json;
}

export function messageFromJson(
  json: Fields,
  operations: readonly BoundOperation[],
  options: RestoreOptions,
): AnyMessage {
  const { binding, operation, direction, headers = {}, body, ...others } = json;
  const [stray] = Object.keys(others);
  if (stray !== undefined)
    throw new Failure(`found the key "${stray}", expected binding, operation, direction, headers or body`);
  const bound = operations.find((each) => each.key === operation && each.binding.name === binding);
  if (!bound) {
    const [wanted, holder] = [operation, binding].map((name) => JSON.stringify(name ?? ""));
    throw new Failure(`found no operation ${wanted} in a binding ${holder}`);
  }
  if (direction !== "request" && direction !== "response")
    throw new Failure('expected "request" or "response" as "direction"');
  if (!isFields(headers)) throw new Failure('expected an object as "headers"');
  const side = sideOf(bound.operation, direction);
  const restore = (descriptor: Descriptor, value: unknown): unknown => fromJson(descriptor, value, options);
  return {
    side,
    headers: mapHeaders(headers, side, restore),
    body: side.body ? restore(side.body, body) : body,
  };
}

function mapHeaders(
  headers: Fields,
  { headers: declared }: AnyMessage["side"],
  convert: (descriptor: Descriptor, value: unknown) => unknown,
): Fields {
  const entries = Object.entries(headers).map(([key, value]) => {
    if (key === "$any") return [key, [value].flat().map((each) => convert(UNTYPED, each))];
    if (Object.hasOwn(declared, key)) return [key, convert(declared[key]!, value)];
    throw new Failure(
      `found the header "${key}", expected ${[...Object.keys(declared), "$any"].join(" or ")}`,
    );
  });
  return Object.fromEntries(entries);
}
