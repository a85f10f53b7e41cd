import { format } from "prettier";
import { describe, expect, it } from "vitest";
import { array, thunk } from "../code/expressions.js";
import { arrayType } from "../code/types.js";
import { call, code, intersection, object, objectType, printModule, stringLiteral, union } from "../index.js";

function print(declaration) {
  const declarations = [{ name: "X", exported: true, ...declaration }];
  return printModule(
    { path: "a", header: "", declarations, reexports: [] },
    { target: "ts", importExtension: "js" },
  )[0].text;
}
const ofValue = (value) => print({ kind: "const", value });
const ofType = (type) => print({ kind: "type", type });
const words = (count) => Array.from({ length: count }, (_, index) => `aFairlyLongName${index}`);
const wideObject = object(words(6).map((word) => [word, word]));
const wideType = objectType(words(6).map((name) => ({ name, type: "string" })));

describe("layout", () => {
  it("keeps a line of 110 columns, counting what follows a list, and breaks one of 111", () => {
    const sized = (length) => ofValue(array([stringLiteral("x".repeat(length))]));
    expect(sized(88).trimEnd()).toHaveLength(110);
    expect(sized(89)).toBe(`export const X = [\n  "${"x".repeat(89)}",\n];\n`);
  });

  it.each([
    ["short lists", ofValue(call("f", [array([]), object([]), object([["a-b", array(["1", "2"])]])]))],
    [
      "nested lists",
      ofValue(
        object([
          ["a", array(words(9))],
          ["b", wideObject],
        ]),
      ),
    ],
    ["long arguments", ofValue(call("f", words(9)))],
    ["a last object", ofValue(call("f", ['"a"', wideObject]))],
    ["a last object after long arguments", ofValue(call("f", [...words(7), wideObject]))],
    ["an arrow to an object", ofValue(call("f", [thunk(wideObject)]))],
    ["an arrow to a call", ofValue(call("f", [thunk(call("g", words(9)))]))],
    ["an arrow as a property", ofValue(object([["a", thunk(call("g", words(9)))]]))],
    ["a long union", ofType(union(words(9)))],
    ["a union of objects", ofType(union([wideType, objectType([{ name: "a", type: "1" }])]))],
    ["a nullable object", ofType(union([wideType, "null"]))],
    ["an array of a long union", ofType(objectType([{ name: "a", type: arrayType(union(words(9))) }]))],
    ["a long intersection", ofType(intersection(words(9)))],
    ["an intersection with a union", ofType(intersection([wideType, union(words(9))]))],
    ["documented entries", ofValue(object([["a", "1", "The first."]]))],
  ])("lays out %s as Prettier does", async (_name, text) => {
    expect(text).toBe(await format(text, { parser: "typescript", printWidth: 110 }));
  });

  it.each([
    ["never", union([])],
    ["unknown", intersection([])],
    ["A | B | C", union([union(["A", "B"]), "B", "C"])],
    ["A & (B | C)", intersection(["A", union(["B", "C"])])],
    ["(() => A) | B", union([thunk("A"), "B"])],
    ["A[]", arrayType(union(["A"]))],
    ["(A & B)[]", arrayType(intersection(["A", "B"]))],
    ["(A | null)[]", arrayType(code`${"A"} | null`)],
    ["(readonly A[])[]", arrayType(code`readonly ${arrayType("A")}`)],
    ["Nil<A | B>[]", arrayType(code`Nil<${union(["A", "B"])}>`)],
    ['"a|b"[]', arrayType(stringLiteral("a|b"))],
    ['("<" | B)[]', arrayType(code`${stringLiteral("<")} | B`)],
  ])("prints the type %s", (expected, type) => {
    expect(ofType(type)).toBe(`export type X = ${expected};\n`);
  });

  it("wraps documentation and keeps its paragraphs", () => {
    const text = print({ kind: "type", type: "1", doc: `\n  ${words(7).join(" ")}\r\n\n\n\tEnd. \n` });
    expect(text).toBe(
      `/**\n * ${words(6).join(" ")}\n * aFairlyLongName6\n *\n * End.\n */\nexport type X = 1;\n`,
    );
  });

  it("lets no text end a comment or instruct the compiler", () => {
    expect(print({ kind: "type", type: "1", doc: "a */ b **/\u2028@ts-ignore" })).toBe(
      "/**\n * a *\\/ b **\\/\n * \\@ts-ignore\n */\nexport type X = 1;\n",
    );
  });
});
