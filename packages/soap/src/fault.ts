import { type AnyElement, QName } from "@xsdbind/runtime";
import { isOfBrand } from "@xsdbind/xml";

/** An entry of a fault's detail, where the operation is not known. */
interface DetailEntry {
  readonly kind: string;
  readonly value: unknown;
}

/** An entry that the operation does not declare, or that does not fit its declaration. */
interface AnyEntry {
  readonly kind: "#any";
  readonly value: AnyElement;
}

/** What a `SoapFault` is made from. */
export interface SoapFaultInit<Detail = DetailEntry> {
  /** The explanation for people. */
  readonly reason: string;
  /**
   * "Client" and "Sender" both blame the request, and "Server" and "Receiver" the service; each is sent as the
   * version of SOAP spells it. A code in a namespace of its own is a `QName` or "{namespace}local".
   * @defaultValue "Server"
   */
  readonly code?: string | QName | undefined;
  /** From the general to the specific. SOAP 1.1 appends them to the code, each after a dot. */
  readonly subcodes?: readonly (string | QName)[] | undefined;
  readonly detail?: readonly (Detail | AnyEntry)[] | undefined;
  /** SOAP headers to send with it. */
  readonly headers?: readonly AnyElement[] | undefined;
}

/** A fault that a service has answered with, or that a handler's implementation throws to answer with it. */
export class SoapFault<Detail = DetailEntry> extends Error {
  override readonly name = "SoapFault";
  /** The code without its prefix, such as "Client.OutOfStock" in SOAP 1.1 and "Sender" in SOAP 1.2. */
  readonly code: string;
  /** The subcodes of SOAP 1.2 without their prefixes, or what follows each dot in a code of SOAP 1.1. */
  readonly subcodes: readonly string[];
  /** The explanation for people, which is also the message. */
  readonly reason: string;
  /** Declared entries are typed, and others have the kind "#any". */
  readonly detail: readonly (Detail | AnyEntry)[];
  /** The HTTP status, if a client has received it. */
  declare readonly status: number | undefined;
  /** The code and the subcodes as they were given, with their namespaces. */
  declare readonly qualifiedCodes: readonly QName[];
  /** The SOAP headers of its envelope. */
  declare readonly headers: readonly AnyElement[];
  /** The whole `Fault` element, if it was received. It also has the actor, and any text in the detail. */
  declare readonly element: AnyElement | undefined;

  constructor(init: SoapFaultInit<Detail>) {
    const { reason, code = "Server", subcodes = [], detail = [], headers = [] } = init;
    if (typeof reason !== "string")
      throw new TypeError("expected a fault as { reason, code, subcodes, detail }");
    super(reason);
    const qualifiedCodes = [code, ...subcodes].map(toQName);
    const locals = qualifiedCodes.map(({ local }) => local);
    this.code = locals[0]!;
    this.subcodes = subcodes.length > 0 ? locals.slice(1) : this.code.split(".").slice(1);
    this.reason = reason;
    this.detail = detail;
    // Not enumerable, so that a logged fault stays short.
    Object.defineProperties(this, { qualifiedCodes: { value: qualifiedCodes }, headers: { value: headers } });
  }

  /** The brand by which another copy of the package knows an instance. */
  get [Symbol.species](): string {
    return "xsdbind.SoapFault";
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isOfBrand(this, value);
  }
}

/** Checks nothing, since servers send codes such as "500" that are no XML names. */
function toQName(code: string | QName): QName {
  if (code instanceof QName) return code;
  const [, namespace = "", local = ""] = /^(?:\{([^}]*)\})?(.*)$/s.exec(code)!;
  return new QName(namespace, local);
}
