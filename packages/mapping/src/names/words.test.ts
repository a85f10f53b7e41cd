import { expect, test } from "vitest";
import { camelCase, pascalCase } from "./words.js";

test.each([
  ["first-name", "FirstName", "firstName"],
  ["CT_Row", "CTRow", "ctRow"],
  ["UBLVersionID", "UBLVersionID", "ublVersionID"],
  ["IBAN", "IBAN", "iban"],
  ["IDs", "IDs", "ids"],
  ["SPEC-OBJECT", "SpecObject", "specObject"],
  ["X509Data", "X509Data", "x509Data"],
  ["camt.053.001", "Camt053_001", "camt053_001"],
  ["ИдФайл", "ИдФайл", "идФайл"],
  ["果樹", "果樹", "果樹"],
  ["ßeta", "ßeta", "ßeta"],
  ["_3d", "_3d", "_3d"],
  ["__proto__", "Proto", "proto"],
  ["_", "_", "_"],
])("%s is the type %s and the field %s", (name, type, field) => {
  expect([pascalCase(name), camelCase(name)]).toEqual([type, field]);
});
