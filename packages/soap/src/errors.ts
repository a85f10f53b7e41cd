import { type Issue, XsdError } from "@xsdbind/runtime";
import { isOfBrand } from "@xsdbind/xml";

/** An HTTP response that is no SOAP answer, such as an HTML page, an empty body or a redirect. */
export class SoapHttpError extends Error {
  override readonly name = "SoapHttpError";
  readonly status: number;
  /** The start of the body. The message leaves it out, since a server may quote the request in it. */
  readonly body: string;
  declare readonly httpHeaders: Headers;

  constructor(message: string, response: { status: number; body: string; httpHeaders: Headers }) {
    super(message);
    this.status = response.status;
    this.body = response.body;
    // Not enumerable, so that logging the error prints no cookie.
    Object.defineProperty(this, "httpHeaders", { value: response.httpHeaders });
  }

  /** The brand by which another copy of the package knows an instance. */
  get [Symbol.species](): string {
    return "xsdbind.SoapHttpError";
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isOfBrand(this, value);
  }
}

/** The `XsdError` of a response that cannot be read. */
export class SoapResponseError extends XsdError {
  /** The whole envelope, into which the lines and columns of the issues point. */
  declare readonly text: string;

  constructor(issues: readonly Issue[], text: string) {
    super(issues);
    // Not enumerable, so that logging the error does not print the whole response.
    Object.defineProperty(this, "text", { value: text });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof XsdError && "text" in value;
  }
}
