import { posix } from "node:path";
import { expect, it } from "vitest";
import { Compilation } from "../compilation.js";
import { configure } from "../configure/configure.js";
import { moduleFinder } from "./custom-modules.js";

const files = {
  "/money.ts": "export const Price = {};\n// export class Bio {}",
  "/people.mjs": "export class Bio {}\nexport { a as Name, Title };",
};
const host = {
  resolve: (path) => posix.resolve("/", path),
  read(path) {
    if (files[path] === undefined) throw new Error("not in memory");
    return files[path];
  },
};
const finder =
  (...customModule) =>
  (name: string) =>
    moduleFinder(
      customModule,
      new Compilation(configure("tree", ["a.xsd"], { outputDir: "out", customModule }, host), host),
    )(name);

it("prefers a listed name, and gives the rest to a sole module without a list", () => {
  expect(["A", "B", "C"].map(finder("rest", "@scope/listed=A,B"))).toEqual([
    "@scope/listed",
    "@scope/listed",
    "rest",
  ]);
});

it("looks into the sources of several modules", () => {
  const [people, money] = ["../people.mjs", "../money.js"];
  expect(["Price", "Bio", "Name", "Title", "a"].map(finder(people, money))).toEqual([
    money,
    people,
    people,
    people,
    undefined,
  ]);
});
