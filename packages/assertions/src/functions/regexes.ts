// Functions with regular expressions (F&O 7.6).
import { compileProgram, parseXPathRegex, quote, type RegexProgram, RegexSearch } from "@xsdbind/datatypes";
import { detach } from "@xsdbind/xml";
import { spend, spendOnText } from "../budget.js";
import { raise } from "../errors.js";
import { EMPTY, type Sequence, textOf, truth } from "../values/items.js";
import { string, text } from "./parameters.js";
import { defineWithState, type Library, or } from "./signature.js";
import { collapse } from "./strings.js";

type Searcher = (input: string, pattern: string, flags: string) => RegexSearch;

/** What each token or replacement costs to keep, in steps. */
const PIECE_COST = 8;

export function regexFunctions(): Library {
  const flags = or(string, "");
  return {
    matches: defineWithState([text, string, flags], () => {
      const search = searcher(true);
      return (input, pattern, letters) => truth(search(input, pattern, letters).findNext());
    }),
    replace: defineWithState([text, string, string, flags], () => {
      const search = searcher(false);
      return (input, pattern, replacement, letters) => [
        textOf(replace(input, search(input, pattern, letters), replacement, letters.includes("q"))),
      ];
    }),
    tokenize: defineWithState([text, or(string, undefined), flags], () => {
      const search = searcher(false);
      return (written, pattern, letters) => {
        const input = pattern === undefined ? collapse(written) : written;
        return input === "" ? EMPTY : tokenize(input, search(input, pattern ?? " ", letters));
      };
    }),
  };
}

/** Keeps its last program, as the pattern of a call is a literal as a rule. */
function searcher(mayMatchNothing: boolean): Searcher {
  let last: { pattern: string; flags: string; program: RegexProgram } | undefined;
  return (input, pattern, flags) => {
    if (last?.pattern !== pattern || last.flags !== flags) {
      const program = compile(pattern, flags);
      if (!mayMatchNothing && new RegexSearch(program, "", spend).findNext())
        raise("FORX0003", `the regular expression ${quote(pattern)} matches the empty string`);
      last = { pattern: detach(pattern), flags: detach(flags), program };
    }
    return new RegexSearch(last.program, input, spend);
  };
}

function compile(pattern: string, flags: string): RegexProgram {
  if (!/^[smixq]*$/.test(flags))
    raise("FORX0001", `found the flags ${quote(flags)}, expected some of s, m, i, x and q`);
  spend(50 * pattern.length);
  const parsed = parseXPathRegex(pattern, flags);
  if ("error" in parsed)
    raise("FORX0002", `the regular expression ${quote(pattern)} is not valid: ${parsed.error}`);
  return compileProgram(parsed, flags, spend);
}

function replace(input: string, search: RegexSearch, replacement: string, isLiteral: boolean): string {
  const template = isLiteral ? [replacement] : parseReplacement(replacement, search.groupCount);
  let [result, from] = ["", 0];
  while (search.findNext()) {
    spend(PIECE_COST * (1 + template.length));
    result += input.slice(from, search.start);
    for (const part of template) result += spendOnText(typeof part === "number" ? search.group(part) : part);
    from = search.end;
  }
  return result + input.slice(from);
}

/** Texts, and the numbers of groups. */
function parseReplacement(replacement: string, groupCount: number): (string | number)[] {
  spend(2 * replacement.length);
  return [...replacement.matchAll(/\$(\d+)|\\([\\$])|([^\\$]+)|./g)].flatMap(([, digits, escaped, plain]) => {
    if (digits === undefined)
      return (
        escaped ?? plain ?? raise("FORX0004", `the replacement ${quote(replacement)} has a stray "$" or "\\"`)
      );
    // Digits that would name no group are text.
    let length = 1;
    for (let group = Number(digits[0]); length < digits.length; length++)
      if ((group = group * 10 + Number(digits[length])) > Math.max(groupCount, 9)) break;
    return [Number(digits.slice(0, length)), digits.slice(length)];
  });
}

function tokenize(input: string, search: RegexSearch): Sequence {
  const tokens = [];
  let from = 0;
  for (; search.findNext(); from = search.end) {
    spend(PIECE_COST);
    tokens.push(textOf(input.slice(from, search.start)));
  }
  tokens.push(textOf(input.slice(from)));
  return tokens;
}
