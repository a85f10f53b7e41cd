import type { XsdVersion } from "../simple-type.js";
import { parseRegex } from "./parse-regex.js";
import { printRegex } from "./print-regex.js";

/** Translates the value of a `pattern` facet to a `RegExp` that matches whole texts, or says what is wrong. */
export function translatePattern(
  source: string,
  version: XsdVersion,
): { regExp: RegExp } | { error: string } {
  const parsed = parseRegex(source, version);
  return "error" in parsed ? parsed : { regExp: new RegExp(printRegex(parsed.node), "u") };
}
