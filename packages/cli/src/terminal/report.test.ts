import { resolve } from "node:path";
import { expect, it } from "vitest";
import { diagnosticLine } from "./report.js";

const at = (file) => ({ file, line: 3, column: 7 });

it.each([
  [{ severity: "error", location: at(resolve("a.xsd")) }, "a.xsd:3:7: error: text\n"],
  [{ severity: "warning", location: at("/a.xsd") }, "/a.xsd:3:7: warning some-id: text\n"],
  [{ severity: "error", location: undefined }, "xsdbind: error: text\n"],
  [{ severity: "error", message: "a\nb\u001b[2J" }, "xsdbind: error: a\\x0ab\\x1b[2J\n"],
])("prints a diagnostic as one line with the shorter path (%#)", (diagnostic, expected) => {
  expect(diagnosticLine({ id: "some-id", message: "text", ...diagnostic })).toBe(expected);
});

it("shows the source line with a caret on a terminal, if the file can be read", () => {
  const location = { file: resolve("packages/cli/package.json"), line: 2, column: 3 };
  expect(diagnosticLine({ severity: "error", id: "some-id", message: "text", location }, true)).toContain(
    'package.json:2:3: error: text\n    "name": "@xsdbind/cli",\n    ^\n',
  );
  expect(
    diagnosticLine({ severity: "error", id: "some-id", message: "text", location: at("/a.xsd") }, true),
  ).toBe("/a.xsd:3:7: error: text\n");
});
