import {
  checkOptions,
  isArrayOf,
  isObject,
  type NoInference,
  type OptionRules,
  PARSE_OPTIONS,
  type SoapBinding,
  type SoapOperation,
} from "@xsdbind/runtime";
import { checkHeaders } from "../envelope/headers.js";
import { SoapFault } from "../fault.js";
import { FUNCTION, OBJECT, POSITIVE } from "../options.js";
import type { AnyBinding } from "../operation-types.js";
import { operationsOf } from "../operations-of.js";
import { call, type Connection } from "./call.js";
import type { CallOptions, ClientOptions, SoapClient } from "./client-types.js";
import { endpointOf } from "./endpoint.js";
import { sendOf } from "./send.js";

/**
 * Makes an object with a method for each operation of a binding. A call validates its request before it sends
 * anything, and is never retried.
 * @example
 * ```ts examples/soap-shop/main.ts
 * const shop = createClient(shopBinding, { endpoint, timeout: 30_000 });
 * const { amount } = await shop.total({ line: [{ sku: "tea", quantity: 3, price: "0.10" }] });
 * console.log(`${amount}`); // 0.30
 * ```
 */
export function createClient<Binding extends AnyBinding>(
  binding: Binding,
  options?: NoInference<ClientOptions<Binding>>,
): SoapClient<Binding>;
export function createClient(binding: SoapBinding, options: ClientOptions = {}): object {
  const operations = operationsOf(binding);
  if (!isObject(options))
    throw new TypeError("expected options, such as { endpoint }, as the second argument");
  // A rule shows a wrong value, so what may hold a password is checked where it is used.
  const rules: OptionRules<Omit<ClientOptions, "endpoint" | "httpHeaders">> = {
    headers: OBJECT,
    timeout: POSITIVE,
    fetch: FUNCTION,
    maxResponseBytes: POSITIVE,
    use: ["an array of middleware", (value) => isArrayOf(value, isMiddleware)],
    request: OBJECT,
    response: OBJECT,
  };
  checkOptions(options, rules);
  const connection = connectionOf(binding, options);
  return Object.fromEntries(operations.map(([key, operation]) => [key, methodOf(operation, connection)]));
}

function connectionOf(binding: SoapBinding, options: ClientOptions): Connection {
  // Before any call, since that would have had its effect by the time that its response is read.
  checkOptions(options.response ?? {}, PARSE_OPTIONS);
  const declared = Object.values(binding.operations).flatMap(({ inputHeaders }) =>
    Object.keys(inputHeaders ?? {}),
  );
  checkHeaders(options.headers ?? {}, [...new Set(declared)]);
  return {
    options,
    endpoint: endpointOf(options.endpoint, binding),
    headerMiddleware: (options.use ?? []).filter((middleware) => typeof middleware !== "function"),
    send: sendOf(options),
  };
}

function isMiddleware(value: unknown): boolean {
  return typeof value === "function" || (isObject(value) && typeof value["headers"] === "function");
}

function methodOf(operation: SoapOperation, connection: Connection): object {
  const { faults = {} } = operation;
  const withResponse = (body: unknown, options?: CallOptions): Promise<{ body: unknown }> =>
    call(connection, operation, body, options ?? {});
  const isFault = (error: unknown): boolean =>
    error instanceof SoapFault &&
    error.detail.every(({ kind }) => kind === "#any" || Object.hasOwn(faults, kind));
  const method = async (body: unknown, options?: CallOptions): Promise<unknown> =>
    (await withResponse(body, options)).body;
  return Object.assign(method, { withResponse, isFault });
}
