// V8 puts a function that is assigned to a property into the old generation. If it sees the state of a call, the
// collector must copy each model there too, and a run of small documents takes twice as long.
import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import { expect, it } from "vitest";
import { repositoryRoot } from "./testing/bind.js";

const FIELD_WITH_FUNCTION = /^ {2}(?:(?:private|protected|readonly) )*\w+ = (?:async )?\(.*=>/m;

it("keeps no function in a field of an object that serves one call", () => {
  const files = globSync("packages/{xml/src,runtime/src/core,dom/src,soap/src}/**/!(*.test).ts", {
    cwd: repositoryRoot,
    absolute: true,
  });
  expect(files).toContainEqual(expect.stringMatching(/engine\/engine\.ts$/));
  expect(files.filter((file) => FIELD_WITH_FUNCTION.test(readFileSync(file, "utf8")))).toEqual([]);
});
