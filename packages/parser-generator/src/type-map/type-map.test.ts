import { expect, it } from "vitest";
import { readTypeMap } from "./read-type-map.js";
import { TypeMap } from "./type-map.js";

const mapOf = (...texts: string[]) =>
  new TypeMap(
    texts.map((text) => readTypeMap(text, "a.map")),
    (includes) => (_, needsProof) => (needsProof ? undefined : includes.at(-1)),
  );

/** An imported name is shown as `module#name`. */
function lookUp(map: TypeMap, namespace: string, name: string) {
  return Object.values(map.mappedTypeOf(namespace, name) ?? {}).map(({ parts }) =>
    parts.map((part) => (typeof part === "string" ? part : `${part.module}#${part.name}`)).join(""),
  );
}

it.each([
  ["Book", "m#Book"],
  ["Map<string, Book[]> | null", "Map<string, m#Book[]> | null"],
  ["{ readonly title?: Title; kind: 'Book' }", "{ readonly title?: m#Title; kind: 'Book' }"],
  ["(shelf: Shelf) => Book.Id", "(shelf: m#Shelf) => m#Book.Id"],
  ["import('x').Book", "import('x').Book"],
  ["::lib::Book", "m#Book"],
  ["other.Date", "o#Date"],
])("imports the names in %s", (type, expected) => {
  const map = mapOf(`namespace a lib { include m; book "${type}"; } namespace b other { include <o>; }`);
  expect(lookUp(map, "a", "book")).toEqual([expected, expected]);
});

it("takes the first rule that matches whole names, with its groups", () => {
  const map = mapOf(
    "skip_t void; # why\n(.+)_t \\u$1 Readonly<\\u$1>;",
    "type include string; book_t never;",
  );
  expect(lookUp(map, "", "book_t")).toEqual(["Book", "Readonly<Book>"]);
  expect(lookUp(map, "", "skip_t")).toEqual([]);
  expect(lookUp(map, "", "book_ts")).toEqual([]);
  expect(lookUp(map, "urn:a", "book_t")).toEqual([]);
  expect(map.idleRules.map(({ pattern }) => pattern)).toEqual(["include"]);
});

it.each([
  ["a B", 1, 4, "found the end of the file; expected ';'"],
  ["a B;\r\n  c;", 2, 4, "found ';'; expected a result type"],
  ['a "B;\nc "D";', 1, 3, "expected the quote that closes this one"],
  ["namespace a {\n( B; }", 2, 1, "malformed pattern '('"],
  ["namespace a { namespace b {} }", 1, 15, "blocks do not nest"],
  ["namespace a { b C;", 1, 19, "expected a rule, 'include' or '}'"],
  ["}", 1, 1, "found '}'"],
])("refuses %j", (text, line, column, message) => {
  expect(() => readTypeMap(text, "a.map")).toThrow(
    expect.objectContaining({
      message: expect.stringContaining(message),
      location: { file: "a.map", line, column },
    }),
  );
});
