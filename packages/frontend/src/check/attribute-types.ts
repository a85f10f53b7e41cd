// The types of the attributes in the schema for schemas.
import { isNCName, splitQName } from "@xsdbind/xml";
import { listAlternatives } from "../diagnostics/wording.js";
import { tokensOf } from "./schema-node.js";

export interface AttributeType {
  /** Says what was expected, if the value is not valid. */
  readonly check: (value: string, prefixes: ReadonlyMap<string, string>) => string | undefined;
  readonly keepsWhitespace?: true;
  /** Whether a binding can be made whatever the value is. */
  readonly isHarmless?: true;
  /** Whether a valid value needs XSD 1.1. */
  readonly isNew?: (value: string) => boolean;
}

/** An attribute that XSD 1.1 added, or whose values it widened from those of `older`. */
export function added(type: AttributeType, older?: (value: string) => boolean): AttributeType {
  return { ...type, isNew: (value) => !older?.(value) };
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
export const DECIMAL = matching("a decimal number", (value) => /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/.test(value));
export const ZERO_OR_ONE = matching("0 or 1", (value) => isCount(value) && Number(value) <= 1);
export const ONE = matching("1", (value) => isCount(value) && Number(value) === 1);

export const NAMESPACE: AttributeType = {
  ...matching("a namespace name; for no namespace, leave the attribute out", (value) => value !== ""),
  isHarmless: true,
};

function isNamespaceToken(token: string): boolean {
  return !token.startsWith("##") || /^##(?:targetNamespace|local)$/.test(token);
}

export const EXCLUDED_NAMESPACES = matching(
  'a list of one or more namespaces, "##targetNamespace" and "##local"',
  (value) => value !== "" && tokensOf(value).every(isNamespaceToken),
);

export const XPATH_NAMESPACE = matching(
  'a namespace, "##defaultNamespace", "##targetNamespace" or "##local"',
  (value) => value === "##defaultNamespace" || isNamespaceToken(value),
);

export const NAMESPACE_LIST = matching(
  '"##any", "##other" or a list of namespaces, "##targetNamespace" and "##local"',
  (value) => /^##(?:any|other)$/.test(value) || tokensOf(value).every(isNamespaceToken),
);

export const QNAME: AttributeType = {
  check(value, prefixes) {
    const [prefix, local] = splitQName(value);
    if (!isNCName(local) || (local !== value && !isNCName(prefix))) return "a qualified name";
    return prefix === "" || prefixes.get(prefix)
      ? undefined
      : `a declaration of its prefix (xmlns:${prefix})`;
  },
};

export function qNameList(...keywords: string[]): AttributeType {
  return {
    check: (value, prefixes) =>
      tokensOf(value)
        .filter((token) => !keywords.includes(token))
        .map((token) => QNAME.check(token, prefixes))
        .find(Boolean),
  };
}

export const QNAME_LIST = qNameList();
