import { isObject } from "@xsdbind/runtime";
import { SoapHttpError } from "../errors.js";
import { readBody } from "../http/read-body.js";
import type { Send } from "../middleware/middleware.js";
import type { ClientOptions } from "./client-types.js";
import { describeAddress } from "./endpoint.js";
import { mergeHttpHeaders } from "./http-headers.js";

const DEFAULT_MAX_RESPONSE_BYTES = 100_000_000;

/** The way of a request's bytes: through the middleware, and then `fetch`. */
export function sendOf(options: ClientOptions): Send {
  const functions = (options.use ?? []).filter((middleware) => typeof middleware === "function");
  return functions.reduceRight<Send>(
    (next, middleware) => async (request) => {
      const response = await middleware(request, next);
      if (isObject(response) && ArrayBuffer.isView(response.bytes)) return response;
      throw new TypeError(
        "expected middleware to return { status, bytes, httpHeaders }, as next(request) does",
      );
    },
    postOf(options),
  );
}

function postOf(options: ClientOptions): Send {
  const limit = options.maxResponseBytes ?? DEFAULT_MAX_RESPONSE_BYTES;
  return async ({ endpoint, bytes: body, httpHeaders, signal }) => {
    signal.throwIfAborted();
    const headers = mergeHttpHeaders(httpHeaders);
    // A redirect that is followed turns the request into a GET, or sends its passwords to another host.
    const init = { method: "POST", headers, body, redirect: "manual", signal } as const;
    const response = await (options.fetch ?? fetch)(endpoint, init);
    const facts = { status: response.status, httpHeaders: new Headers([...response.headers]) };
    const bytes = await readBody(response.body, facts.httpHeaders, limit);
    if (bytes) return { ...facts, bytes };
    response.body?.cancel().catch(() => {});
    const message = `${describeAddress(endpoint)} answered with more than ${limit} bytes; raise maxResponseBytes if it is trusted`;
    throw new SoapHttpError(message, { ...facts, body: "" });
  };
}
