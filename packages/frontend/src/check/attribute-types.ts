// The types of the attributes in the schema for schemas.
import { isNCName } from "@xsdbind/xml";
import { listAlternatives } from "../wording.js";
import { prefixOf, tokensOf } from "./schema-node.js";

export interface AttributeType {
  /** Says what was expected, if the value is not valid. */
  readonly check: (value: string, prefixes: ReadonlyMap<string, string>) => string | undefined;
  readonly keepsWhitespace?: true;
  /** Whether a binding can be made whatever the value is. */
  readonly isHarmless?: true;
}

function matching(expected: string, isValid: (value: string) => boolean): AttributeType {
  return { check: (value) => (isValid(value) ? undefined : expected) };
}

function quoted(words: readonly string[]): string {
  return listAlternatives(words.map((word) => `"${word}"`));
}

export function oneOf(...words: string[]): AttributeType {
  return matching(quoted(words), (value) => words.includes(value));
}

export function derivationSet(...words: string[]): AttributeType {
  return matching(
    `"#all" or a list of ${quoted(words)}`,
    (value) => value === "#all" || tokensOf(value).every((token) => words.includes(token)),
  );
}

function isCount(value: string): boolean {
  return /^(?:\+?\d+|-0+)$/.test(value);
}

export const LITERAL: AttributeType = { check: () => undefined, keepsWhitespace: true };
export const TOKEN: AttributeType = { check: () => undefined };
export const BOOLEAN = oneOf("true", "false", "1", "0");
export const NAME = matching("an XML name without a colon", isNCName);
export const ID: AttributeType = { ...NAME, isHarmless: true };
export const COUNT = matching("a non-negative integer", isCount);
export const POSITIVE_COUNT = matching("a positive integer", (value) => isCount(value) && Number(value) > 0);
export const MAX_OCCURS = matching(
  'a non-negative integer or "unbounded"',
  (value) => value === "unbounded" || isCount(value),
);
export const ZERO_OR_ONE = matching("0 or 1", (value) => isCount(value) && Number(value) <= 1);
export const ONE = matching("1", (value) => isCount(value) && Number(value) === 1);

export const NAMESPACE: AttributeType = {
  ...matching("a namespace name; for no namespace, leave the attribute out", (value) => value !== ""),
  isHarmless: true,
};

export const NAMESPACE_LIST = matching(
  '"##any", "##other" or a list of namespaces, "##targetNamespace" and "##local"',
  (value) =>
    /^##(?:any|other)$/.test(value) ||
    tokensOf(value).every((token) => !token.startsWith("##") || /^##(?:targetNamespace|local)$/.test(token)),
);

export const QNAME: AttributeType = {
  check(value, prefixes) {
    const parts = value.split(":");
    if (parts.length > 2 || !parts.every((part) => isNCName(part))) return "a qualified name";
    const prefix = prefixOf(value);
    return prefix === "" || prefixes.get(prefix)
      ? undefined
      : `a declaration of its prefix (xmlns:${prefix})`;
  },
};

export const QNAME_LIST: AttributeType = {
  check: (value, prefixes) =>
    tokensOf(value)
      .map((token) => QNAME.check(token, prefixes))
      .find(Boolean),
};
