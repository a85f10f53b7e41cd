import { expect } from "vitest";
import { type Descriptor, equals, type IssueCode, parse, serialize, XsdError } from "xsdbind/runtime";

/** The rules that a draft does not keep. */
const BETWEEN_VALUES: ReadonlySet<string> = new Set<IssueCode>([
  "duplicate-id",
  "unresolved-idref",
  "undeclared-entity",
  "duplicate-key",
  "incomplete-key",
  "invalid-key-field",
  "unresolved-keyref",
]);

/** Expects a valid document to be read, written and read again as the same value, which is written the same. */
export function expectRoundTrip(descriptor: Descriptor, xml: string): void {
  const { value, validate } = read(descriptor, xml, xml);
  const written = serialize(descriptor, value, { validate });
  const story = `${xml}\nwas written as\n${written}`;
  const again = read(descriptor, written, story).value;
  expect(equals(again, value), story).toBe(true);
  expect(serialize(descriptor, again, { validate }), story).toBe(written);
}

/** Validates; a document that breaks only rules between values is then read without validation. */
function read(descriptor: Descriptor, xml: string, story: string): { value: unknown; validate: boolean } {
  try {
    return { value: parse(descriptor, xml, { limits: { issues: Infinity } }), validate: true };
  } catch (error) {
    if (!(error instanceof XsdError)) throw error;
    expect(
      error.issues.filter(({ code }) => !BETWEEN_VALUES.has(code)),
      story,
    ).toEqual([]);
    return { value: parse(descriptor, xml, { validate: false }), validate: false };
  }
}
