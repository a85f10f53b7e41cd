import { expect, it } from "vitest";
import { formatIssue } from "./format-issue.js";

it.each([
  ["\ufeff<a>\r\n\t<b/>", 2, 2, "    <b/>\n    ^"],
  ["日本😀e\u0301<b/>", 1, 7, "  日本😀e\u0301<b/>\n         ^"],
  ["\u001b\u202e<b/>", 1, 3, "  \\x1b\\u202e<b/>\n            ^"],
  [
    `${"a".repeat(500)}<${"b".repeat(500)}`,
    1,
    501,
    `  …${"a".repeat(50)}<${"b".repeat(49)}…\n${" ".repeat(53)}^`,
  ],
])("puts the caret under the column (%#)", (source, line, column, shown) => {
  expect(formatIssue({ message: "m", line, column }, source, "a.xml")).toBe(
    `a.xml:${line}:${column}: m\n${shown}`,
  );
});

it("gives one line where there is no source to show", () => {
  expect(formatIssue({ message: "a\nb", path: "/r" }, "")).toBe("/r: a\\x0ab");
  expect(formatIssue({ message: "m", line: 9, column: 1 }, "<r/>")).toBe("9:1: m");
});
