import type { XsdVersion } from "../simple-type.js";
import { countStates, MAX_STATES } from "./automaton.js";
import { isSafeToBacktrack } from "./backtracking.js";
import { LinearMatcher } from "./linear-matcher.js";
import { parseRegex } from "./parse-regex.js";
import { printRegex } from "./print-regex.js";

/**
 * Translates the value of a `pattern` facet to a `RegExp` that matches whole texts, or says what is wrong.
 * Texts go to `matcher`, which is that `RegExp` only if no text can make it backtrack badly.
 */
export function translatePattern(
  source: string,
  version: XsdVersion,
): { regExp: RegExp; matcher: RegExp | LinearMatcher } | { error: string } {
  const parsed = parseRegex(source, version);
  if ("error" in parsed) return parsed;
  const isSafe = isSafeToBacktrack(parsed.node);
  if (!isSafe && countStates(parsed.node) > MAX_STATES) {
    return { error: `matching it in linear time takes more than ${MAX_STATES} states; lower its counts` };
  }
  const regExp = new RegExp(printRegex(parsed.node), "u");
  return { regExp, matcher: isSafe ? regExp : new LinearMatcher(regExp) };
}
