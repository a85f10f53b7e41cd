import { expect, it } from "vitest";
import { parseRegexRule, RegexStack } from "./index.js";

it.each([
  [String.raw`/(my)-(type)/\L\uAB$2/`, "Abtype"],
  [String.raw`/(my)-(type)/\U$1\E_$3_\2/`, "MY__type"],
  [String.raw`|my-type\|x|A|`, "A"],
  [String.raw`/(my)-type/a\/b$0/`, "a/bmy-type"],
  ["/(my)-type/$10_${1}0/", "_my0"],
  [String.raw`/(my)-type/\u$2$1/`, "My"],
  [String.raw`/(my)-type/a\\/`, "a\\"],
  ["/(.*)/$1_t/", "my-type_t"],
  ["/(?i)MY-([[:alpha:]]+)/$1/", "type"],
  ["/my/X/", undefined],
])("applies %s to the whole subject", (rule, expected) => {
  expect(new RegexStack([rule]).apply("type name", "my-type")).toBe(expected);
});

it("tries the last rule first, goes on after a refused result, and traces each try", () => {
  const lines: string[] = [];
  const stack = new RegexStack(["/a/unused/", "/a/good/", "/(a)/1$1/", "/b/c/"], (line) => lines.push(line));
  expect(stack.apply("namespace", "a", (result) => result !== "1a")).toBe("good");
  expect(lines).toEqual(["namespace: 'a'", "try: 'b' : -", "try: '(a)' : '1a' : -", "try: 'a' : 'good' : +"]);
});

it.each([
  ["/a/b", "missing closing delimiter '/'"],
  ["/a/b/c", "junk after third delimiter"],
  ["/(/b/", "unterminated group"],
])("refuses %s", (rule, fault) => {
  expect(parseRegexRule(rule)).toEqual({ fault });
});
