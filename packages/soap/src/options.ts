// The rules for options that several functions share.
import { checkOptions, isFields, type OptionRule, PARSE_OPTIONS, type ParseOptions } from "@xsdbind/runtime";

export const FUNCTION: OptionRule = ["a function", (value) => typeof value === "function"];
export const OBJECT: OptionRule = ["an object", isFields];
export const POSITIVE: OptionRule = ["a number above 0", (value) => typeof value === "number" && value > 0];

/** Services outgrow their WSDLs, so by default what is unknown is skipped, and so are facets. */
export function lenient(options: ParseOptions): ParseOptions {
  checkOptions(options, PARSE_OPTIONS);
  return { ...options, unknown: options.unknown ?? "skip", validate: options.validate ?? false };
}
