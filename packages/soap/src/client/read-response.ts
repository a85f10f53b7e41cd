import { type ParseOptions, XsdError } from "@xsdbind/runtime";
import { SoapHttpError, SoapResponseError } from "../errors.js";
import { SoapFault } from "../fault.js";
import { parseContentType } from "../http/content-type.js";
import { textOf } from "../http/packaging.js";
import { decodeResponse } from "../messages.js";
import type { SoapCall, SoapHttpResponse } from "../middleware/middleware.js";
import { describeAddress } from "./endpoint.js";

const SHOWN_CHARACTERS = 1000;
/** A browser gives a redirect the status 0, and hides its address. */
const REDIRECTS = new Set([0, 301, 302, 303, 307, 308]);
const FIRST_TAG = /<([^\s<>/?!][^\s<>/]*)/;

/** @throws SoapFault with any status, SoapResponseError for a bad envelope, and else SoapHttpError. */
export function readResponse(
  call: SoapCall,
  response: SoapHttpResponse,
  options: ParseOptions | undefined,
): { body: unknown; headers: object } {
  const { status, bytes, httpHeaders } = response;
  const isSuccess = status >= 200 && status < 300;
  const { operation } = call;
  if (REDIRECTS.has(status)) {
    const location = httpHeaders.get("Location");
    const target = location === null ? "" : ` to ${describeAddress(location, call.endpoint)}`;
    throw httpErrorOf(
      call,
      response,
      `a redirect${target}; redirects are not followed, so change the endpoint`,
    );
  }
  try {
    const decoded = decodeResponse(operation, response, options);
    if (isSuccess) return decoded;
  } catch (error) {
    if (error instanceof SoapFault) throw Object.assign(error, { status });
    if (!(error instanceof XsdError)) throw error;
    const needsNoEnvelope = operation.oneWay || (!operation.output && bytes.length === 0);
    if (isSuccess && needsNoEnvelope && !isPage(response)) return { body: undefined, headers: {} };
    if (isSuccess && (!(error instanceof SoapResponseError) || isEnvelope(error.text))) throw error;
  }
  const { mediaType } = parseContentType(httpHeaders.get("Content-Type"));
  const found = bytes.length === 0 ? "an empty body" : `a body${mediaType && ` of the type ${mediaType}`}`;
  throw httpErrorOf(call, response, `${found}, expected a SOAP ${isSuccess ? "envelope" : "fault"}`);
}

function isEnvelope(text: string): boolean {
  return FIRST_TAG.exec(text)?.[1]!.split(":").at(-1) === "Envelope";
}

/** A page that asks to log in has a good status too, but the message has not arrived. */
function isPage(response: SoapHttpResponse): boolean {
  return /<html[\s>]/i.test(startOf(response));
}

function startOf({ bytes, httpHeaders }: SoapHttpResponse): string {
  const charset = parseContentType(httpHeaders.get("Content-Type")).parameters.get("charset");
  return textOf({ xml: bytes.subarray(0, SHOWN_CHARACTERS * 4), charset }).slice(0, SHOWN_CHARACTERS);
}

function httpErrorOf(
  { endpoint, operation }: SoapCall,
  response: SoapHttpResponse,
  found: string,
): SoapHttpError {
  const message = `${describeAddress(endpoint)} answered "${operation.name}" with the status ${response.status} and ${found}`;
  return new SoapHttpError(message, { ...response, body: startOf(response) });
}
