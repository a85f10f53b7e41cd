// Functions on URIs (F&O 7.4.10 to 7.4.12, and 8). No document is available, and none has an address that a test
// could know (XSD 1.1 Part 1, 3.13.4.2).
import { quote } from "@xsdbind/datatypes";
import { XML_NAMESPACE } from "@xsdbind/xml";
import { spend } from "../budget.js";
import { raise } from "../errors.js";
import type { LightNode } from "../light-node.js";
import { EMPTY, textOf, truth } from "../values/items.js";
import { given, optionalNode, optionalString, string, text } from "./parameters.js";
import { define, type Implementation, type Library, or } from "./signature.js";

const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const PARTS = /^([a-z][a-z\d+.-]*:)?(\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?(#.*)?$/is;

export function uriFunctions(): Library {
  const escaping = (unsafe: RegExp): Implementation =>
    define([text], (value) => {
      spend(8 * value.length);
      return [textOf(value.replace(unsafe, percentEncode))];
    });
  const unavailable = (): never => raise("FODC0002", "no document is available");
  return {
    "encode-for-uri": escaping(/[^\w.~-]/gu),
    "iri-to-uri": escaping(/[^!-~]|[<>"{}|\\^`]/gu),
    "escape-html-uri": escaping(/[^ -~]/gu),
    "resolve-uri": define([optionalString, or(string, undefined)], (reference, base) =>
      given(reference, (each) => textOf(resolveUri(each, base), "anyURI")),
    ),
    "base-uri": define([optionalNode], (node) => given(baseUriOf(node), (uri) => textOf(uri, "anyURI")), {
      access: "tree",
      implicit: "item",
    }),
    "static-base-uri": define([], () => EMPTY),
    "document-uri": define([optionalNode], () => EMPTY, { access: "nodes", implicit: "item" }),
    doc: define([optionalString], (uri) => given(uri, unavailable)),
    "doc-available": define([optionalString], () => truth(false)),
    collection: define([or(optionalString, undefined)], (uri) => given(uri, unavailable)),
  };
}

function percentEncode(character: string): string {
  const code = character.charCodeAt(0);
  return code < 0x80 ? `%${code.toString(16).toUpperCase().padStart(2, "0")}` : encodeURIComponent(character);
}

function baseUriOf(start: LightNode | undefined): string | undefined {
  let uri: string | undefined;
  for (let node = start; node; node = node.parentNode) {
    spend(1 + node.attributes.length);
    const base = node.findAttribute({ namespace: XML_NAMESPACE, local: "base" })?.data;
    if (base !== undefined) uri = uri === undefined ? base : resolveReference(uri, base);
  }
  return uri;
}

function resolveUri(reference: string, base: string | undefined): string {
  if (SCHEME.test(reference)) return reference;
  if (base === undefined) raise("FONS0005", "there is no base URI");
  if (/^[^/?#]*:|%(?![\da-f]{2})|#[^#]*#/i.test(reference))
    raise("FORG0002", `${quote(reference)} is no URI reference`);
  return SCHEME.test(base)
    ? resolveReference(reference, base)
    : raise("FORG0002", `the base ${quote(base)} is no absolute URI`);
}

/** RFC 3986, 5.2. `URL` would also respell the host and escape characters. */
function resolveReference(reference: string, base: string): string {
  spend(2 * (reference.length + base.length));
  const [, scheme, authority, path = "", query, fragment = ""] = PARTS.exec(reference) ?? [];
  const [, baseScheme = "", baseAuthority = "", basePath = "", baseQuery = ""] = PARTS.exec(base) ?? [];
  if (scheme) return reference;
  if (authority) return baseScheme + authority + withoutDots(path) + (query ?? "") + fragment;
  if (path === "") return baseScheme + baseAuthority + basePath + (query ?? baseQuery) + fragment;
  const folder = basePath.slice(0, basePath.lastIndexOf("/") + 1) || (baseAuthority && "/");
  return (
    baseScheme +
    baseAuthority +
    withoutDots(path.startsWith("/") ? path : folder + path) +
    (query ?? "") +
    fragment
  );
}

/** A relative path keeps the ".." that lead out of it. */
function withoutDots(path: string): string {
  const root = path.startsWith("/") ? "/" : "";
  const segments = path.slice(root.length).split("/");
  const kept: string[] = [];
  for (const segment of segments) {
    if (segment === ".." && (root || (kept.at(-1) ?? "..") !== "..")) kept.pop();
    else if (segment !== ".") kept.push(segment);
  }
  if (/^\.\.?$/.test(segments.at(-1) ?? "")) kept.push("");
  return root + kept.join("/");
}
