import { expect, it } from "vitest";
import { bind, schema } from "./testing/bind.js";

const HOSTILE = `${"a".repeat(200)}!`;
const words = (attributes = "") =>
  schema(`<xs:element name="words" ${attributes}><xs:simpleType><xs:restriction base="xs:string">
    <xs:pattern value="([a-z]+ ?)*"/></xs:restriction></xs:simpleType></xs:element>`);

it("judges a document that would make RegExp backtrack", async () => {
  const { parseWords } = await bind(words());
  expect(parseWords("<words>to be</words>")).toBe("to be");
  expect(() => parseWords(`<words>${HOSTILE}</words>`)).toThrow("expected a match of the pattern");
});

it("judges such a default", async () => {
  await expect(bind(words(`default="${HOSTILE}"`))).rejects.toThrow("expected a match of the pattern");
});

it("judges a text too long for the stack of a RegExp", async () => {
  const type =
    '<xs:simpleType><xs:restriction base="xs:string"><xs:pattern value="(a|bc)*"/></xs:restriction></xs:simpleType>';
  const { parseR } = await bind(schema(`<xs:element name="r">${type}</xs:element>`));
  const text = "a".repeat(10_000_000);
  expect(() => /^(?:a|bc)*$/u.test(text)).toThrow(RangeError);
  expect(parseR(`<r>${text}</r>`)).toHaveLength(text.length);
});
