import type { ParseOptions, QName, SoapOperation } from "@xsdbind/runtime";
import type { SoapFault, SoapFaultInit } from "../fault.js";
import type { EncodeOptions } from "../messages.js";
import type {
  AnyBinding,
  DetailInput,
  HeadersInput,
  HeadersValue,
  InputOf,
  PartOf,
  ValueOf,
} from "../operation-types.js";

/** The options of `createHandler`. */
export interface HandlerOptions {
  /**
   * A longer request is refused with the status 413, and the rest of it is not read.
   * @defaultValue 10_000_000
   */
  readonly maxRequestBytes?: number | undefined;
  /**
   * The undeclared SOAP headers that the implementation deals with, each a `QName` or "{namespace}local".
   * Any other that is marked `mustUnderstand` is answered with a fault.
   */
  readonly understands?: readonly (string | QName)[] | undefined;
  /**
   * Hears what an implementation throws other than a fault of its own, and why a result could not be written.
   * The client learns none of it.
   * @defaultValue `console.error`
   */
  readonly onError?: ((error: unknown, source: ErrorSource) => unknown) | undefined;
  /** How requests are read. By default they are validated in full. */
  readonly request?: ParseOptions | undefined;
  /** How responses are written. By default, `mtom` is as in the request. */
  readonly response?: Omit<EncodeOptions, "headers"> | undefined;
}

export interface ErrorSource {
  readonly request: Request;
  /** Undefined if the error came before it was known. */
  readonly operation: SoapOperation | undefined;
}

/** What an implementation gets beside the body. */
export interface HandlerContext<Operation = SoapOperation> {
  /** The request's SOAP headers: the declared ones by name, and any others in `$any`. */
  readonly headers: HeadersValue<PartOf<Operation, "inputHeaders">>;
  /** The response's SOAP headers, for the implementation to set. */
  readonly responseHeaders: Writable<HeadersInput<PartOf<Operation, "outputHeaders">>>;
  /** For its address, HTTP headers and signal. Its body has been read. */
  readonly request: Request;
  /** Makes a fault to throw, like `new SoapFault`, with the types of the operation's detail. */
  readonly fault: (init: SoapFaultInit<DetailInput<Operation>>) => SoapFault;
}

type Writable<Fields> = { -readonly [Key in keyof Fields]: Fields[Key] };

/** A function for each operation of a binding that is to be served. */
export type SoapImplementation<Binding extends AnyBinding> = Functions<Binding["operations"]>;

type Functions<Operations> = {
  readonly [Key in keyof Operations]?: (
    body: ValueOf<PartOf<Operations[Key], "input">>,
    context: HandlerContext<Operations[Key]>,
  ) => Result<InputOf<PartOf<Operations[Key], "output">>>;
};

/** The body may be left out if nothing in it is required. */
type Result<Body> =
  Record<never, never> extends Body ? Body | void | Promise<Body | void> : Body | Promise<Body>;
