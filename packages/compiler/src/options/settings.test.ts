import { expect, it } from "vitest";
import { settingsFrom } from "./settings.js";

it("warns once of each option that only concerns C++, and not of those that are always on", () => {
  const options = { modifierRegex: ["a", "b"], exportMaps: false, generatePolymorphic: true };
  const { faults, warnings } = settingsFrom(options);
  expect(faults).toEqual([]);
  expect(warnings.map(({ id, message }) => `${id}: ${message}`)).toEqual([
    "cxx-only: option '--modifier-regex' only concerns C++ and has no effect",
  ]);
});

it.each([
  [{ outputdir: "a" }, "tree", "unknown option 'outputdir'; did you mean 'outputDir'?"],
  [{ typeMap: ["a"] }, "tree", "option 'typeMap' is not for the command 'tree'"],
  [{ fileListOnly: true }, "tree", "option '--file-list-only' needs '--file-list'"],
  [
    { skelTypeSuffix: "-" },
    "parser",
    "invalid value for option 'skelTypeSuffix': '-' cannot end an identifier",
  ],
  [
    { generateNoopImpl: true, generatePrintImpl: true },
    "parser",
    "options '--generate-noop-impl' and '--generate-print-impl' exclude each other",
  ],
])("refuses %j", (options, command, fault) => {
  expect(settingsFrom(options, command).faults).toEqual([fault]);
});
