import { wrongText, wrongType } from "../mismatch.js";
import type { Invalid } from "../simple-type.js";
import type { ValueSpace } from "./value-space.js";

/** With a scheme or with no colon, and without an escape or a fragment. */
const USUAL_URI = /^(?:[a-z][a-z\d+.-]*:[^%#]+|[^%#:]*)$/i;

export function stringSpace(): ValueSpace<string> {
  return {
    family: "string",
    lengthUnit: "character",
    read: readAnyText,
    holds: (value) => typeof value === "string",
    convert: requireString,
    write: requireString,
    key: (value) => value,
  };
}

export function readAnyText(text: string): string {
  return text;
}

/** The strings of a certain form, which has no spaces. */
export function tokenSpace(expected: string, accepts: (text: string) => boolean): ValueSpace<string> {
  return {
    ...stringSpace(),
    isUnspaced: true,
    read: (text) => (accepts(text) ? text : wrongText(expected, text)),
  };
}

export function uriSpace(): ValueSpace<string> {
  return {
    ...stringSpace(),
    family: "anyURI",
    read: (text, { version }) => (version === "1.1" || isUri(text) ? text : wrongText("a URI", text)),
  };
}

export function isLanguage(text: string): boolean {
  return /^[a-z]{1,8}(?:-[a-z\d-]*[a-z\d])?$/i.test(text) && !/--|[a-z\d]{9}/i.test(text);
}

/**
 * XSD 1.0 escapes what a URI cannot hold before it applies RFC 2396 (part 2, 3.2.17), which leaves few
 * faults: a bad escape, a second fragment, a bad scheme, and a scheme with nothing after it.
 */
function isUri(text: string): boolean {
  if (USUAL_URI.test(text)) return true;
  if (/%(?![\da-f]{2})|#[^#]*#/i.test(text)) return false;
  return !/^[^/?#:]*:/.test(text) || /^[a-z][a-z\d+.-]*:[^#]/i.test(text);
}

function requireString(input: unknown): string | Invalid {
  return typeof input === "string" ? input : wrongType("a string", input);
}
