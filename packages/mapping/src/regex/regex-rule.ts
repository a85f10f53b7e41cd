/** One `/pattern/replacement/` of an option. */
export interface RegexRule {
  /** As written, for traces. */
  readonly pattern: string;
  /** Anchored at both ends. */
  readonly regExp: RegExp;
  readonly replacement: string;
}

/** Why a text is no rule. */
interface RegexFault {
  readonly fault: string;
}

const POSIX_CLASSES: Readonly<Record<string, string>> = {
  alnum: "A-Za-z0-9",
  alpha: "A-Za-z",
  blank: " \\t",
  digit: "0-9",
  lower: "a-z",
  punct: "!-/:-@\\[-`{-~",
  space: "\\s",
  upper: "A-Z",
  word: "\\w",
  xdigit: "0-9A-Fa-f",
};

/** Reads a rule. Its first character is the delimiter, which a backslash makes ordinary. */
export function parseRegexRule(text: string): RegexRule | RegexFault {
  const [delimiter, ...characters] = text;
  if (delimiter === undefined) return { fault: "the expression is empty" };
  const parts = [""];
  for (let at = 0; at < characters.length; at++) {
    let character = characters[at] ?? "";
    if (character === delimiter) parts.push("");
    else {
      if (character === "\\")
        character = characters[++at] === delimiter ? delimiter : `\\${characters[at] ?? ""}`;
      parts[parts.length - 1] += character;
    }
  }
  const [pattern = "", replacement = "", rest, ...more] = parts;
  if (rest === undefined) return { fault: `missing closing delimiter '${delimiter}'` };
  if (rest !== "" || more.length > 0) return { fault: "junk after third delimiter" };
  const regExp = compileWholeMatch(pattern);
  return "fault" in regExp ? regExp : { pattern, regExp, replacement };
}

/** A pattern that must match the whole subject. POSIX classes are translated, as JavaScript would misread them. */
export function compileWholeMatch(pattern: string): RegExp | RegexFault {
  const unknown = [...pattern.matchAll(/\[:(\w+):\]/g)].find(
    ([, name = ""]) => !Object.hasOwn(POSIX_CLASSES, name),
  );
  if (unknown) return { fault: `unknown character class '${unknown[0]}'` };
  const source = pattern
    .replace(/^\(\?i\)/, "")
    .replace(/\[:(\w+):\]/g, (_, name: string) => POSIX_CLASSES[name] ?? "");
  try {
    // Compiled alone first, or "a)(b" would pass inside the group.
    return new RegExp(`^(?:${new RegExp(source).source})$`, pattern.startsWith("(?i)") ? "i" : "");
  } catch (error) {
    return { fault: (error instanceof Error ? error.message : "").replace(/^.*: /s, "").toLowerCase() };
  }
}

const REPLACEMENT_TOKEN = /\$(\d\d?)|\$\{(\d+)\}|\\([1-9])|\$[&`'$]|\\.|./gsu;

/** The replacement for a match, with its groups and its changes of case (`\u \l \U \L \E`). */
export function expandReplacement(replacement: string, match: readonly (string | undefined)[]): string {
  let result = "";
  let run: string | undefined;
  let next: string | undefined;
  const cased = (text: string, mode: string | undefined): string =>
    mode === undefined ? text : mode.toLowerCase() === "\\u" ? text.toUpperCase() : text.toLowerCase();
  for (const [token, dollar, braced, backslash] of replacement.matchAll(REPLACEMENT_TOKEN)) {
    if (token === "\\u" || token === "\\l") next = token;
    else if (token === "\\U" || token === "\\L") run = token;
    else if (token === "\\E") run = undefined;
    else {
      const group = dollar ?? braced ?? backslash ?? (token === "$&" ? "0" : undefined);
      const literal = token === "$`" || token === "$'" ? "" : token.replace(/^[\\$](?=.)/su, "");
      const [first, ...rest] = group === undefined ? literal : (match[Number(group)] ?? "");
      if (first === undefined) continue;
      result += cased(first, next ?? run) + cased(rest.join(""), run);
      next = undefined;
    }
  }
  return result;
}
