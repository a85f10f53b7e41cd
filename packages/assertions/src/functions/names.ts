// Functions on qualified names and namespaces (F&O 11).
import { QName, quote } from "@xsdbind/datatypes";
import { isNCName } from "@xsdbind/xml";
import { spend } from "../budget.js";
import { raise } from "../errors.js";
import type { LightNode } from "../light-node.js";
import { type Atomic, nameOf, textOf } from "../values/items.js";
import { element, given, optionalName, optionalString, string, text } from "./parameters.js";
import { define, type Library } from "./signature.js";
import { collapse } from "./strings.js";

export function nameFunctions(): Library {
  const ncName = (value: string): Atomic | undefined =>
    value === "" ? undefined : { kind: "string", type: "NCName", value };
  return {
    QName: define([text, string], (namespace, written) => [
      qualify(written, (prefix) =>
        prefix && !namespace ? raise("FOCA0002", "a name in no namespace cannot have a prefix") : namespace,
      ),
    ]),
    "resolve-QName": define([optionalString, element], (written, { scope }) =>
      given(written, (each) =>
        qualify(
          each,
          (prefix) => scope?.resolve(prefix) ?? raise("FONS0004", `the prefix "${prefix}" is not declared`),
        ),
      ),
    ),
    "prefix-from-QName": define([optionalName], (name) => given(name, ({ prefix }) => ncName(prefix))),
    "local-name-from-QName": define([optionalName], (name) => given(name, ({ local }) => ncName(local))),
    "namespace-uri-from-QName": define([optionalName], (name) =>
      given(name, ({ namespace }) => textOf(namespace, "anyURI")),
    ),
    "namespace-uri-for-prefix": define([text, element], (prefix, { scope }) =>
      given(scope?.resolve(prefix) || undefined, (uri) => textOf(uri, "anyURI")),
    ),
    "in-scope-prefixes": define([element], (node) => prefixesOf(node).map((prefix) => textOf(prefix)), {
      access: "nodes",
    }),
  };
}

function qualify(written: string, resolve: (prefix: string) => string): Atomic {
  const parts = collapse(written).split(":");
  if (parts.length > 2 || !parts.every((part) => isNCName(part)))
    raise("FOCA0002", `${quote(written)} is no qualified name`);
  const [local = "", prefix = ""] = parts.toReversed();
  return nameOf(new QName(resolve(prefix), local, prefix));
}

function prefixesOf({ scope }: LightNode): string[] {
  for (let each = scope; each; each = each.parent) spend(1 + 8 * each.declarations.length);
  const bindings = [...(scope?.bindings() ?? [])];
  return ["xml", ...bindings.flatMap(([prefix, uri]) => (uri && prefix !== "xml" ? [prefix] : []))];
}
