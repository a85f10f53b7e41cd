import type { ParseOptions, SoapBinding } from "@xsdbind/runtime";
import type { SoapFault } from "../fault.js";
import type { ByteStream } from "../http/read-body.js";
import type { Decoded, EncodeOptions } from "../messages.js";
import type { SoapMiddleware } from "../middleware/middleware.js";
import type {
  AnyBinding,
  Bytes,
  DetailValue,
  HeadersInput,
  InputOf,
  PartOf,
  ValueOf,
} from "../operation-types.js";
import type { HttpHeaders } from "./http-headers.js";

/** What a client gives `fetch` beside the address. */
interface FetchInit {
  readonly method: "POST";
  readonly headers: Record<string, string>;
  readonly body: Bytes;
  readonly redirect: "manual";
  readonly signal: AbortSignal;
}

/** What a client needs of a `Response`. The whole types of two implementations of `fetch` seldom fit each other. */
interface FetchResponse {
  readonly status: number;
  readonly headers: Iterable<[string, string]> | Headers;
  readonly body: ByteStream | null;
}

/** The options of `createClient`. */
export interface ClientOptions<Binding extends AnyBinding = SoapBinding> {
  /**
   * The service's address. A user and a password in it are sent as Basic authentication.
   * @defaultValue the address in the WSDL
   */
  readonly endpoint?: string | URL | undefined;
  /** Stands in for the global `fetch`, to bring in a certificate, a proxy or a mock. */
  readonly fetch?: ((url: string, init: FetchInit) => Promise<FetchResponse>) | undefined;
  /** HTTP headers for every call. */
  readonly httpHeaders?: HttpHeaders | undefined;
  /** SOAP headers. A declared one goes with every operation that declares it, and those in `$any` with all. */
  readonly headers?: HeadersInput<Merged<HeadersOf<Binding["operations"]>>> | undefined;
  /** How many milliseconds a call may take, after which it rejects with a "TimeoutError". By default there is no limit. */
  readonly timeout?: number | undefined;
  /**
   * A longer response is a `SoapHttpError`.
   * @defaultValue 100_000_000
   */
  readonly maxResponseBytes?: number | undefined;
  /** Middleware, such as `usernameToken` and `addressing`. */
  readonly use?: readonly SoapMiddleware[] | undefined;
  /** How requests are written. */
  readonly request?: Omit<EncodeOptions, "headers"> | undefined;
  /** How responses are read. By default, facets and whatever is unknown are skipped. */
  readonly response?: ParseOptions | undefined;
}

type HeadersOf<Operations> = NonNullable<
  { [Key in keyof Operations]: PartOf<Operations[Key], "inputHeaders"> }[keyof Operations]
>;

/** One object with the properties of all the members of a union. */
type Merged<Union> = { [Key in Union extends unknown ? keyof Union : never]: PropertyIn<Union, Key> };

type PropertyIn<Union, Key> = Union extends unknown ? (Key extends keyof Union ? Union[Key] : never) : never;

/** The options of one call. They take precedence over those of the client. */
export interface CallOptions<Declared = undefined> extends Pick<ClientOptions, "httpHeaders" | "timeout"> {
  /** The SOAP headers: the declared ones by name, and any others in `$any`. */
  readonly headers?: HeadersInput<Declared> | undefined;
  /** Ends the call with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

/** The body may be left out if nothing in it is required. */
type Arguments<Operation, Body = InputOf<PartOf<Operation, "input">>> =
  Record<never, never> extends Body
    ? [body?: Body, options?: CallOptions<PartOf<Operation, "inputHeaders">>]
    : [void] extends [Body]
      ? [body?: Record<string, never>, options?: CallOptions<PartOf<Operation, "inputHeaders">>]
      : [body: Body, options?: CallOptions<PartOf<Operation, "inputHeaders">>];

/** A response with all that came beside its body. */
interface Answer<Operation> extends Decoded<PartOf<Operation, "output">, PartOf<Operation, "outputHeaders">> {
  readonly status: number;
  readonly httpHeaders: Headers;
}

/** Calls one operation. */
export interface SoapMethod<Operation> {
  (...call: Arguments<Operation>): Promise<ValueOf<PartOf<Operation, "output">>>;
  /** Gives the response's headers and status with its body. */
  withResponse(...call: Arguments<Operation>): Promise<Answer<Operation>>;
  /** Whether an error is a fault whose detail has the types that this operation declares. */
  isFault(error: unknown): error is SoapFault<DetailValue<Operation>>;
}

/** A method for each operation of a binding. */
export type SoapClient<Binding extends AnyBinding> = Methods<Binding["operations"]>;

/** Mapped over a type parameter, so that each method keeps the documentation of its operation. */
type Methods<Operations> = { readonly [Key in keyof Operations]: SoapMethod<Operations[Key]> };
