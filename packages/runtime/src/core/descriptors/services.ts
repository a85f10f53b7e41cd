// What generated code states about a WSDL. It is plain data, so it imports no value from the runtime.
import type { ComplexType, ElementDescriptor } from "./descriptors.js";

/** The version of SOAP that a binding speaks. */
export type SoapVersion = "1.1" | "1.2";

/** Elements by the names that a program knows them by. */
type Elements = { readonly [key: string]: ElementDescriptor };

/** The parts of an operation that give its methods their types. Each is absent if the operation has none. */
export interface SoapMessages {
  /**
   * The request's body. An element is the one child of `Body`; for rpc it is the wrapper, with a field for each
   * part. A complex type describes `Body` itself, with a field for each part.
   */
  readonly input?: ElementDescriptor | ComplexType;
  /** The response's body, in the same way. */
  readonly output?: ElementDescriptor | ComplexType;
  /** The request's header parts, by their names in camel case. */
  readonly inputHeaders?: Elements;
  /** The response's header parts, in the same way. */
  readonly outputHeaders?: Elements;
  /** The entries that a fault's detail may have, by their `kind`. */
  readonly faults?: Elements;
}

interface OperationFacts {
  /** As the WSDL spells it. */
  readonly name: string;
  readonly soapVersion: SoapVersion;
  /** @defaultValue "" */
  readonly soapAction?: string;
  /** @defaultValue "document" */
  readonly style?: "rpc";
  /** Its bodies follow section 5 of SOAP 1.1, or section 3 of SOAP 1.2 Part 2. */
  readonly encoded?: true;
  /** The headers and the entries of faults that are literal although it is encoded. */
  readonly literalEntries?: readonly ElementDescriptor[];
  /** It has no response. */
  readonly oneWay?: true;
  /** The request's action in WS-Addressing, stated or by the default pattern, if that is not `soapAction`. */
  readonly addressingAction?: string;
}

/** Describes one operation of a SOAP binding. */
export type SoapOperation<Messages extends SoapMessages = SoapMessages> = OperationFacts & Messages;

/** Describes a WSDL binding to SOAP. */
export interface SoapBinding<
  Operations extends { readonly [key: string]: SoapOperation } = { readonly [key: string]: SoapOperation },
> {
  /** As the WSDL spells it. */
  readonly name: string;
  readonly soapVersion: SoapVersion;
  /** The address of its first port, if it has one. */
  readonly address?: string;
  /** By their names in camel case. */
  readonly operations: Operations;
}
