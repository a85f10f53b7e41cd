import { RegexStack } from "@xsdbind/mapping/regex";
import type { Compilation } from "../compilation.js";

/** What `--include-prefix` and `--include-regex` make of a generated module's path. Each is traced once. */
export function specifierRewriter({ settings, trace }: Compilation): (path: string) => string {
  const { includePrefix, includeRegex, includeRegexTrace } = settings;
  const prefix = includePrefix.replace(/(?<=[^/])$/, "/");
  const stack = new RegexStack(includeRegex, includeRegexTrace ? (line) => trace.push(line) : undefined);
  const specifiers = new Map<string, string>();
  return (path) => {
    let specifier = specifiers.get(path);
    if (specifier === undefined) {
      // A rule written for C++ may supply the quotes or brackets of an #include.
      const rewritten = stack.apply("include", prefix + path)?.replace(/^["<](.*)[">]$/s, "$1");
      specifiers.set(path, (specifier = rewritten || (prefix || "./") + path));
    }
    return specifier;
  };
}
