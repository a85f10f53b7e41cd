// The functions that rewritten expressions call, and those of XPath 2.0 that fontoxpath lacks.
import type { Atom } from "@xsdbind/datatypes";
import fontoxpath from "fontoxpath";
import { builtinNameOf, prefixOf } from "./atoms.js";
import { exact } from "./exact.js";
import type { LightNode } from "./light-node.js";

const NAMESPACE = "urn:xsdbind:xpath";
/** What the names of the functions registered here start with. */
export const OWN = `Q{${NAMESPACE}}`;

/** An expression that raises a dynamic error. */
export function raise(code: string, message: string): string {
  return `error(QName("http://www.w3.org/2005/xqt-errors", "${code}"), "${message}")`;
}

const UNAVAILABLE = /* @__PURE__ */ raise("FODC0002", "no document is available");

/** Templates by name and arity. No document is available and none has an address (Part 1, 3.13.4.2). */
export const MISSING_FUNCTIONS: Readonly<Record<string, string>> = {
  "base-uri#0": "()",
  "base-uri#1": "()",
  "collection#0": "()",
  "collection#1": UNAVAILABLE,
  "default-collation#0": "'http://www.w3.org/2005/xpath-functions/collation/codepoint'",
  "doc#1": UNAVAILABLE,
  "doc-available#1": "false()",
  "document-uri#1": "()",
  "in-scope-prefixes#1": `${OWN}prefixes($_0)`,
  "namespace-uri-for-prefix#2": `${OWN}namespace($_0, $_1) ! xs:anyURI(.)`,
  "nilled#1": `${OWN}nilled($_0)`,
  "normalize-unicode#1": `${OWN}normalize($_0, 'NFC')`,
  "normalize-unicode#2": `${OWN}normalize($_0, $_1)`,
  "resolve-QName#2": `for $_element in $_1, $_name in $_0 return
    QName(${OWN}namespace(substring-before($_name, ':'), $_element), $_name)`,
  "static-base-uri#0": "()",
};

let isRegistered = false;

export function registerFunctions(): void {
  if (isRegistered) return;
  isRegistered = true;
  register("is-typed", ["node()"], "xs:boolean", (node: LightNode) => node.atoms !== undefined);
  register("atoms", ["node()"], "map(*)*", (node: LightNode) =>
    node.atoms?.map((each) => describe(each, node)),
  );
  register("nilled", ["node()?"], "xs:boolean?", (node: LightNode | null) => node && node.isNil);
  register("prefixes", ["node()"], "xs:string*", ({ scope }: LightNode) => [
    "xml",
    ...[...(scope?.bindings() ?? [])].flatMap(([prefix, uri]) => (uri && prefix !== "xml" ? [prefix] : [])),
  ]);
  register(
    "namespace",
    ["xs:string?", "node()"],
    "xs:string?",
    (prefix: string | null, { scope }: LightNode) => scope?.resolve(prefix ?? "") || null,
  );
  register("normalize", ["xs:string?", "xs:string"], "xs:string", (text: string | null, form: string) =>
    form.trim() === "" ? (text ?? "") : (text ?? "").normalize(form.trim().toUpperCase()),
  );
  register("exact", ["xs:decimal", "xs:decimal*", "xs:boolean"], "xs:decimal", exact);
}

function register<Values extends unknown[]>(
  localName: string,
  parameters: string[],
  result: string,
  run: (...values: Values) => unknown,
): void {
  const name = { namespaceURI: NAMESPACE, localName };
  fontoxpath.registerCustomXPathFunction(name, parameters, result, (_, ...values) =>
    run(...(values as Values)),
  );
}

function describe({ type, text }: Atom, node: LightNode): Record<string, string> {
  const name = builtinNameOf(type);
  if (name === "anySimpleType" || name === "anyAtomicType") return { type: "untypedAtomic", text };
  if (name !== "QName" && name !== "NOTATION") return { type: name, text };
  const scope = node.scope ?? node.parentNode?.scope;
  return { type: "QName", text, namespace: scope?.resolve(prefixOf(text)) ?? "" };
}
