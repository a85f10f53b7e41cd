import type { AnyElement, SoapOperation } from "@xsdbind/runtime";
import type { SoapMessage } from "../http/packaging.js";
import type { Bytes } from "../operation-types.js";

/** A call that is being made. */
export interface SoapCall {
  readonly operation: SoapOperation;
  /** The address, without a user and a password. */
  readonly endpoint: string;
  /** Aborted by the caller's signal and by the timeout. */
  readonly signal: AbortSignal;
}

/** A request as it is about to be sent. */
export interface SoapHttpRequest extends SoapCall, SoapMessage {}

/** A response as it has arrived, whatever it holds. */
export interface SoapHttpResponse {
  readonly status: number;
  readonly bytes: Bytes;
  readonly httpHeaders: Headers;
}

export type Send = (request: SoapHttpRequest) => Promise<SoapHttpResponse>;

/** Adds SOAP headers to each request, before the envelope is written. */
export interface HeaderMiddleware {
  headers(call: SoapCall): readonly AnyElement[] | Promise<readonly AnyElement[]>;
  /** Passwords that errors must not show, should the service quote them. */
  secrets?(): readonly string[];
}

/**
 * A function sees the final bytes both ways, and may pass on others; the first in the list is the outermost.
 * An object adds SOAP headers, which every function then sees.
 */
export type SoapMiddleware =
  ((request: SoapHttpRequest, next: Send) => SoapHttpResponse | Promise<SoapHttpResponse>) | HeaderMiddleware;
