import type { SoapOperation } from "@xsdbind/runtime";
import { LITERAL } from "./literal.js";
import type { Use } from "./use.js";

export function useOf(_operation: SoapOperation): Use {
  return LITERAL;
}
