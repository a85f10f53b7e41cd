import type { ElementDescriptor, SoapOperation } from "@xsdbind/runtime";
import { ENCODED } from "../encoding/encoded.js";
import { LITERAL } from "./literal.js";
import type { Use } from "./use.js";

/** That of the body, or of one header or entry of a fault. */
export function useOf({ encoded, literalEntries }: SoapOperation, entry?: ElementDescriptor): Use {
  return encoded && !literalEntries?.some((literal) => literal === entry) ? ENCODED : LITERAL;
}
