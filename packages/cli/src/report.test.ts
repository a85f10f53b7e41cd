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
