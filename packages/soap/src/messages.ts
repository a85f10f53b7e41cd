// Single messages, for programs that carry them by their own means.
import {
  BOOLEAN,
  checkOptions,
  type NoInference,
  type OptionRules,
  type ParseOptions,
  SERIALIZE_OPTIONS,
  type SerializeOptions,
  type SoapOperation,
  XsdError,
} from "@xsdbind/runtime";
import { type Envelope, readEnvelope } from "./envelope/read-envelope.js";
import { writeEnvelope } from "./envelope/write-envelope.js";
import { SoapResponseError } from "./errors.js";
import {
  packMessage,
  type SoapInput,
  type SoapMessage,
  textOf,
  type Unpacked,
  unpackMessage,
} from "./http/packaging.js";
import { Attachments } from "./mtom/attachments.js";
import type { HeadersInput, HeadersValue, InputOf, PartOf, ValueOf } from "./operation-types.js";
import { lenient, OBJECT } from "./options.js";
import { type Side, sideOf } from "./side.js";

/** The options of `encodeRequest` and `encodeResponse`. */
export interface EncodeOptions<Declared = undefined> extends Pick<
  SerializeOptions,
  "validate" | "prefixes" | "onIssue" | "limits"
> {
  /** The SOAP headers: the declared ones by name, and any others in `$any`. */
  readonly headers?: HeadersInput<Declared> | undefined;
  /**
   * Indents the envelope. A string is one step of the indentation.
   * @defaultValue false
   */
  readonly pretty?: boolean | string | undefined;
  /**
   * Sends binary values as the parts of an MTOM message, and not as base64 in the envelope.
   * @defaultValue false
   */
  readonly mtom?: boolean | undefined;
}

/** What a message holds. */
export interface Decoded<Body, Declared> {
  readonly body: ValueOf<Body>;
  /** The SOAP headers: the declared ones by name, and any others in `$any`. */
  readonly headers: HeadersValue<Declared>;
}

/**
 * Writes the request of an operation, validating it on the way.
 * @throws XsdError if the body or a header is not valid.
 * @example
 * ```ts examples/soap-shop/messages.ts
 * const { reserve } = shopBinding.operations;
 * const { bytes, httpHeaders } = encodeRequest(reserve, { sku: "tea", quantity: 1 }, { pretty: true });
 * ```
 */
export function encodeRequest<Operation extends SoapOperation>(
  operation: Operation,
  body: NoInference<InputOf<PartOf<Operation, "input">>>,
  options?: NoInference<EncodeOptions<PartOf<Operation, "inputHeaders">>>,
): SoapMessage;
export function encodeRequest(operation: SoapOperation, body: unknown, options: object = {}): SoapMessage {
  return encode(sideOf(operation, "request"), body, options);
}

/**
 * Writes the response of an operation, validating it on the way.
 * @throws XsdError if the body or a header is not valid.
 * @see {@link encodeRequest}
 */
export function encodeResponse<Operation extends SoapOperation>(
  operation: Operation,
  body: NoInference<InputOf<PartOf<Operation, "output">>>,
  options?: NoInference<EncodeOptions<PartOf<Operation, "outputHeaders">>>,
): SoapMessage;
export function encodeResponse(operation: SoapOperation, body: unknown, options: object = {}): SoapMessage {
  return encode(sideOf(operation, "response"), body, options);
}

/**
 * Reads the request of an operation. By default it skips facets and whatever is unknown.
 * @throws XsdError if it cannot be read, and SoapFault if it is a fault.
 * @example
 * ```ts examples/soap-shop/messages.ts
 * const { body } = decodeRequest(reserve, { bytes, httpHeaders });
 * ```
 */
export function decodeRequest<Operation extends SoapOperation>(
  operation: Operation,
  input: SoapInput,
  options?: ParseOptions,
): Decoded<PartOf<Operation, "input">, PartOf<Operation, "inputHeaders">>;
export function decodeRequest(
  operation: SoapOperation,
  input: SoapInput,
  options: ParseOptions = {},
): object {
  return decode(sideOf(operation, "request"), unpackMessage(input), options);
}

/**
 * Reads the response of an operation. By default it skips facets and whatever is unknown.
 * @throws SoapFault if it is a fault, and SoapResponseError, which is an XsdError, if it cannot be read.
 * @see {@link decodeRequest}
 */
export function decodeResponse<Operation extends SoapOperation>(
  operation: Operation,
  input: SoapInput,
  options?: ParseOptions,
): Decoded<PartOf<Operation, "output">, PartOf<Operation, "outputHeaders">>;
export function decodeResponse(
  operation: SoapOperation,
  input: SoapInput,
  options: ParseOptions = {},
): object {
  const side = sideOf(operation, "response");
  const message = unpackMessage(input);
  try {
    return decode(side, message, options);
  } catch (error) {
    throw error instanceof XsdError ? new SoapResponseError(error.issues, textOf(message)) : error;
  }
}

export function encode(side: Side, body: unknown, options: EncodeOptions): SoapMessage {
  const { validate, prefixes, onIssue, limits, pretty } = SERIALIZE_OPTIONS;
  const rules: OptionRules<EncodeOptions> = {
    validate,
    prefixes,
    onIssue,
    limits,
    pretty,
    headers: OBJECT,
    mtom: BOOLEAN,
  };
  checkOptions(options, rules);
  const { soapVersion, soapAction = "" } = side.operation;
  const attachments = options.mtom ? new Attachments() : undefined;
  const envelope = writeEnvelope(side, body, options.headers ?? {}, options, attachments);
  return packMessage(
    envelope,
    soapVersion,
    side.direction === "request" ? soapAction : undefined,
    attachments,
  );
}

function decode(side: Side, message: Unpacked, options: ParseOptions): Omit<Envelope, "side"> {
  const { body, headers } = readEnvelope(message, { identify: () => side }, lenient(options), side);
  return { body, headers };
}
