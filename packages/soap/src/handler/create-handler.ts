import {
  checkOptions,
  describeValue,
  isArrayOf,
  isObject,
  isText,
  type NoInference,
  type OptionRules,
  PARSE_OPTIONS,
  QName,
  SERIALIZE_OPTIONS,
  type SoapBinding,
} from "@xsdbind/runtime";
import type { AnyBinding } from "../operation-types.js";
import { operationsOf } from "../operations-of.js";
import { FUNCTION, OBJECT, POSITIVE } from "../options.js";
import { Dispatcher } from "./dispatcher.js";
import { Exchange, type OperationFunction, type Service } from "./exchange.js";
import type { HandlerOptions, SoapImplementation } from "./handler-types.js";

/**
 * Makes a function that serves a binding, for servers and mocks. It validates each request and each result, and
 * answers every failure with a fault.
 * @example
 * ```ts examples/soap-shop/messages.ts
 * const mock = createHandler(shopBinding, { reserve: () => ({ left: 99 }) });
 * ```
 */
export function createHandler<Binding extends AnyBinding>(
  binding: Binding,
  implementation: NoInference<SoapImplementation<Binding>>,
  options?: HandlerOptions,
): (request: Request) => Promise<Response>;
export function createHandler(
  binding: SoapBinding,
  implementation: object,
  options: HandlerOptions = {},
): (request: Request) => Promise<Response> {
  const operations = operationsOf(binding);
  if (!isObject(implementation))
    throw new TypeError(
      `found ${describeValue(implementation)}, expected an object with a function for each operation`,
    );
  checkHandlerOptions(options);
  const functions = new Map(
    operations.map(([key, operation]) => [operation, functionAt(implementation, key)]),
  );
  const service: Service = {
    options,
    functions,
    reception: {
      version: binding.soapVersion,
      dispatcher: new Dispatcher([...functions.keys()]),
      understood: (options.understands ?? []).map((name) => QName.from(name)),
      options: options.request ?? {},
    },
  };
  return async (request) => {
    if (typeof request?.headers?.get !== "function")
      throw new TypeError(`found ${describeValue(request)}, expected a Request, as fetch has it`);
    if (request.bodyUsed)
      throw new TypeError("the body of the request has been read; give the handler a clone");
    return new Exchange(service, request).answer();
  };
}

function checkHandlerOptions(options: HandlerOptions): void {
  const isName = (value: unknown): boolean => isText(value) || value instanceof QName;
  const rules: OptionRules<HandlerOptions> = {
    maxRequestBytes: POSITIVE,
    understands: ['an array of names such as "{namespace}local"', (value) => isArrayOf(value, isName)],
    onError: FUNCTION,
    request: OBJECT,
    response: OBJECT,
  };
  checkOptions(options, rules);
  checkOptions(options.request ?? {}, PARSE_OPTIONS);
  checkOptions(options.response ?? {}, SERIALIZE_OPTIONS);
}

/** The methods of a class count, but not what every object inherits. */
function functionAt(implementation: Record<string, unknown>, key: string): OperationFunction | undefined {
  const value = implementation[key];
  const isInherited = key === "constructor" || key === "__proto__" || value === Reflect.get({}, key);
  if (value === undefined || (isInherited && !Object.hasOwn(implementation, key))) return undefined;
  if (typeof value !== "function")
    throw new TypeError(
      `found ${describeValue(value)} as the implementation of "${key}", expected a function`,
    );
  return value.bind(implementation);
}
