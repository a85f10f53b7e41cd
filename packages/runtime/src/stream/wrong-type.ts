import { describeValue } from "@xsdbind/datatypes";
import { XsdError } from "../issues/issue.js";

export function wrongType(found: unknown, expected: string): XsdError {
  const message = `found ${describeValue(found)}, expected ${expected}`;
  return new XsdError([{ code: "wrong-type", message, path: "" }]);
}
