import { checkOptions, type OptionRules, SIGNAL, type SoapOperation } from "@xsdbind/runtime";
import { checkHeaders, type HeaderFields, otherHeadersOf } from "../envelope/headers.js";
import { encode } from "../messages.js";
import type { HeaderMiddleware, Send, SoapCall, SoapHttpRequest } from "../middleware/middleware.js";
import { OBJECT, POSITIVE } from "../options.js";
import { sideOf } from "../side.js";
import type { CallOptions, ClientOptions } from "./client-types.js";
import type { Endpoint } from "./endpoint.js";
import { hideSecrets } from "./hide-secrets.js";
import { mergeHttpHeaders } from "./http-headers.js";
import { readResponse } from "./read-response.js";
import { withDeadline } from "./with-deadline.js";

/** What the calls of one client share. */
export interface Connection {
  readonly options: ClientOptions;
  readonly endpoint: Endpoint;
  readonly headerMiddleware: readonly HeaderMiddleware[];
  readonly send: Send;
}

const CALL_OPTIONS: OptionRules<Omit<CallOptions, "httpHeaders">> = {
  headers: OBJECT,
  timeout: POSITIVE,
  signal: SIGNAL,
};

export async function call(
  connection: Connection,
  operation: SoapOperation,
  body: unknown,
  own: CallOptions,
): Promise<{ body: unknown }> {
  checkOptions(own, CALL_OPTIONS);
  const { options, endpoint, headerMiddleware, send } = connection;
  const deadline = { signal: own.signal, timeout: own.timeout ?? options.timeout ?? Infinity };
  try {
    return await withDeadline(operation.name, deadline, async (signal) => {
      const facts = { operation, endpoint: endpoint.url, signal };
      const { status, bytes, httpHeaders } = await send(await requestOf(connection, facts, body, own));
      // Middleware in JavaScript may give a plain object.
      const response = { status, bytes, httpHeaders: new Headers(httpHeaders) };
      return {
        ...readResponse(facts, response, options.response),
        status,
        httpHeaders: response.httpHeaders,
      };
    });
  } catch (error) {
    const secrets = headerMiddleware.flatMap((middleware) => middleware.secrets?.() ?? []);
    throw error instanceof Error ? hideSecrets(error, [...endpoint.secrets, ...secrets]) : error;
  }
}

async function requestOf(
  { options, endpoint, headerMiddleware }: Connection,
  facts: SoapCall,
  body: unknown,
  own: CallOptions,
): Promise<SoapHttpRequest> {
  const side = sideOf(facts.operation, "request");
  const headers = mergeHeaders(options.headers ?? {}, own.headers ?? {}, Object.keys(side.headers));
  const added = await Promise.all(headerMiddleware.map(async (middleware) => middleware.headers(facts)));
  const $any = [...otherHeadersOf(headers), ...added.flat()];
  const { bytes, httpHeaders } = encode(side, body, { ...options.request, headers: { ...headers, $any } });
  const layers = [httpHeaders, endpoint.httpHeaders, options.httpHeaders, own.httpHeaders];
  return { ...facts, bytes, httpHeaders: mergeHttpHeaders(...layers) };
}

function mergeHeaders(shared: HeaderFields, own: HeaderFields, declared: readonly string[]): HeaderFields {
  checkHeaders(own, declared);
  return {
    ...Object.fromEntries(Object.entries(shared).filter(([key]) => declared.includes(key))),
    ...own,
    $any: [...otherHeadersOf(shared), ...otherHeadersOf(own)],
  };
}
