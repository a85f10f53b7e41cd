import { expect, test } from "vitest";
import { isName, isNCName, isNmtoken } from "./index.js";

test.each([
  ["a·-1", true, true, true],
  ["𐀀", true, true, true],
  ["a:b", false, true, true],
  ["1a", false, false, true],
  ["a×", false, false, false],
  ["a\ud800", false, false, false],
  ["", false, false, false],
])("classifies %j as NCName %s, Name %s, Nmtoken %s", (text, ...expected) => {
  expect([isNCName(text), isName(text), isNmtoken(text)]).toEqual(expected);
});
