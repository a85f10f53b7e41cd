import { wrongText, wrongType } from "../mismatch.js";
import type { Invalid } from "../simple-type.js";
import { converting, type ValueSpace } from "./value-space.js";

export function booleanSpace(): ValueSpace<boolean> {
  return {
    family: "boolean",
    isWrittenValid: true,
    isUnspaced: true,
    read: readBoolean,
    holds: (value) => typeof value === "boolean",
    ...converting(
      (input) => (typeof input === "boolean" ? input : wrongType("a boolean", input)),
      (value) => (value ? "true" : "false"),
    ),
    key: String,
    spellings: (text) => (readBoolean(text) === true ? ["true", "1"] : ["false", "0"]),
  };
}

function readBoolean(text: string): boolean | Invalid {
  if (text === "true" || text === "1") return true;
  return text === "false" || text === "0" ? false : wrongText('"true", "false", "1" or "0"', text);
}
