import type { ComplexType, ElementDescriptor, SoapOperation } from "@xsdbind/runtime";

export type BodyDescriptor = ElementDescriptor | ComplexType;

/** The request or the response of an operation. */
export interface Side {
  readonly operation: SoapOperation;
  readonly direction: "request" | "response";
  readonly body: BodyDescriptor | undefined;
  readonly headers: Readonly<Record<string, ElementDescriptor>>;
}

export function sideOf(operation: SoapOperation, direction: Side["direction"]): Side {
  if (typeof operation?.name !== "string" || !operation.soapVersion || "operations" in operation)
    throw new TypeError("expected an operation, such as shopBinding.operations.total, as the first argument");
  return direction === "request"
    ? { operation, direction, body: operation.input, headers: operation.inputHeaders ?? {} }
    : { operation, direction, body: operation.output, headers: operation.outputHeaders ?? {} };
}
