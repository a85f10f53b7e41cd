import { expect, it } from "vitest";
import { contentsOf, workIn } from "../testing/scratch-folder.js";
import { writeFiles } from "./write-files.js";

it("makes folders, replaces files and leaves nothing else behind", () => {
  workIn({ "a.ts": "old" });
  writeFiles([
    { path: "a.ts", text: "new" },
    { path: "x/y/b.ts", text: "é" },
  ]);
  expect(contentsOf(".")).toEqual({ "a.ts": "new", x: null, "x/y": null, "x/y/b.ts": "é" });
});

it.each([
  ["taken", "it is a folder"],
  ["a.ts/b.ts", "not a directory"],
  [`${"n".repeat(300)}.ts`, "name too long"],
])("changes nothing if a later file cannot be written (%#)", (path, reason) => {
  workIn({ "a.ts": "old", "taken/file": "kept" });
  const before = contentsOf(".");
  const files = ["a.ts", "x/y/b.ts", path].map((each) => ({ path: each, text: "new" }));
  expect(() => writeFiles(files)).toThrow(`cannot write '${path}': ${reason}; no file was changed`);
  expect(contentsOf(".")).toEqual(before);
});
