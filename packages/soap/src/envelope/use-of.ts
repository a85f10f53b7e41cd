import type { SoapOperation } from "@xsdbind/runtime";
import { ENCODED } from "../encoding/encoded.js";
import { LITERAL } from "./literal.js";
import type { Use } from "./use.js";

export function useOf(operation: SoapOperation): Use {
  return operation.encoded ? ENCODED : LITERAL;
}
