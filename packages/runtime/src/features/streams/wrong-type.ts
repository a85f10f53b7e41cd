import { describeValue } from "@xsdbind/datatypes";
import { refusal, type XsdError } from "../../core/issues/issue.js";

export function wrongType(found: unknown, expected: string): XsdError {
  return refusal("wrong-type", `found ${describeValue(found)}, expected ${expected}`);
}
