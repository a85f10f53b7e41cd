import { sample, type SampleOptions, type SoapOperation } from "@xsdbind/runtime";
import { decodeText } from "@xsdbind/xml";
import { encode } from "../messages.js";
import { sideOf } from "../side.js";
import type { AnyMessage } from "./any-message.js";

/**
 * A valid request, with each header that the operation declares.
 * @throws XsdError if there is none.
 */
export function sampleRequest(operation: SoapOperation, options: SampleOptions): AnyMessage {
  const side = sideOf(operation, "request");
  const headers = Object.entries(side.headers).map(([key, header]) => [key, sample(header, options)]);
  return { side, body: side.body && sample(side.body, options), headers: Object.fromEntries(headers) };
}

/** The indented envelope. */
export function formatMessage({ side, body, headers }: AnyMessage): string {
  return decodeText(encode(side, body, { headers, pretty: true }).bytes);
}
