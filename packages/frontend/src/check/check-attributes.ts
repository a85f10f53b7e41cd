import { xsToken } from "@xsdbind/datatypes";
import { qualifiedName, XML_NAMESPACE, XSD_NAMESPACE } from "@xsdbind/xml";
import { refuseNewer } from "../diagnostics/newer-constructs.js";
import { listAlternatives, suggestion } from "../diagnostics/wording.js";
import { DATA_SET_NAMESPACE, ENCODING_NAMESPACES, WSDL_NAMESPACE } from "../read/namespaces.js";
import { attributeOf, type XmlElement } from "../read/xml-tree.js";
import type { CheckContext } from "./check-context.js";
import type { Row } from "./grammar.js";

/** Attributes that schemas are often seen to have in a place where they mean nothing. */
const STRAY_ATTRIBUTES = new Set(["name", "minOccurs", "maxOccurs", "form", "use", "fixed", "final", "id"]);

const LANGUAGE = /^[a-z]{1,8}(?:-[a-z\d]{1,8})*$/i;

export function checkAttributes(
  element: XmlElement,
  row: Row,
  { version, report, ids }: CheckContext,
): Map<string, string> {
  const { location } = element;
  const attributes = new Map<string, string>();
  for (const { namespace, local, prefix, value: text } of element.attributes) {
    if (namespace === XML_NAMESPACE && local === "lang" && !LANGUAGE.test(xsToken.normalize(text))) {
      const message = `<${row.tag}> has xml:lang="${text}"; expected a language tag such as "en" or "de-CH"`;
      report.violation("invalid-attribute-value", location, message);
    }
    if (namespace !== "" && namespace !== XSD_NAMESPACE) {
      if (isConventional(namespace, local)) attributes.set(local, xsToken.normalize(text));
      continue;
    }
    const type = namespace === "" ? row.attributes.get(local) : undefined;
    if (!type) {
      const allowed = [...row.attributes.keys()];
      const hint = suggestion(local, allowed) ?? `; expected ${listAlternatives(allowed)}`;
      const message = `attribute "${qualifiedName(prefix, local)}" is not allowed on this <${row.tag}>${hint}`;
      const isHarmless = !row.content || (namespace === "" && STRAY_ATTRIBUTES.has(local));
      report[isHarmless ? "violation" : "error"]("unexpected-attribute", location, message);
      continue;
    }
    const value = type.keepsWhitespace ? text : xsToken.normalize(text);
    const expected = type.check(value, element.prefixes);
    if (expected === undefined) {
      if (version === "1.1" || !type.isNew?.(value)) attributes.set(local, value);
      else refuseNewer(`${local}="${value}" on this <${row.tag}>`, location, report);
    } else {
      const message = `<${row.tag}> has ${local}="${value}"; expected ${expected}`;
      report[type.isHarmless ? "violation" : "error"]("invalid-attribute-value", location, message);
    }
  }
  for (const name of row.required) {
    if (attributeOf(element, name) === undefined) {
      report.error("missing-attribute", location, `this <${row.tag}> needs the attribute "${name}"`);
    }
  }
  const id = attributes.get("id");
  if (id !== undefined) {
    if (ids.has(id)) report.violation("duplicate-id", location, `the id "${id}" is used twice in this file`);
    ids.add(id);
  }
  return attributes;
}

/** The only foreign attributes that have a meaning, in a WSDL: those of an encoded array and of a data set. */
function isConventional(namespace: string, local: string): boolean {
  if (namespace === DATA_SET_NAMESPACE) return local === "IsDataSet";
  const isKnown = namespace === WSDL_NAMESPACE || ENCODING_NAMESPACES.includes(namespace);
  return isKnown && (local === "arrayType" || local === "itemType");
}
