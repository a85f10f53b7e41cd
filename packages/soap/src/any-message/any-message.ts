import type { SoapBinding, SoapOperation } from "@xsdbind/runtime";
import type { Side } from "../side.js";

/** An operation, with its place among the bindings. */
export interface BoundOperation {
  readonly binding: SoapBinding;
  readonly key: string;
  readonly operation: SoapOperation;
}

/** A request or a response, with what it is. */
export interface AnyMessage {
  readonly side: Side;
  readonly body: unknown;
  readonly headers: Readonly<Record<string, unknown>>;
}

export function operationsIn(bindings: readonly SoapBinding[]): BoundOperation[] {
  return bindings.flatMap((binding) =>
    Object.entries(binding.operations).map(([key, operation]) => ({ binding, key, operation })),
  );
}
