// XSD 1.1 part 1, 4.2.2. The attributes are meant for readers of 1.0 as well.
import type { XsdVersion } from "@xsdbind/datatypes";
import { splitQName, XSD_NAMESPACE } from "@xsdbind/xml";
import type { Reporter } from "../diagnostics/reporter.js";
import { builtinDatatypes } from "../graph/builtin-datatypes.js";
import type { XmlElement } from "../read/xml-tree.js";
import { type AttributeType, DECIMAL, QNAME_LIST } from "./attribute-types.js";
import { FACETS } from "./grammar.js";
import { tokensOf } from "./schema-node.js";

const VERSIONING_NAMESPACE = "http://www.w3.org/2007/XMLSchema-versioning";

interface Condition {
  readonly type: AttributeType;
  readonly holds: (value: string, version: XsdVersion, element: XmlElement) => boolean;
}

function isType(name: string, version: XsdVersion): boolean {
  return name === "anyType" || builtinDatatypes(version).some((type) => type.name === name);
}

function isFacet(name: string, version: XsdVersion): boolean {
  return FACETS.some(({ tag, isNew }) => tag === name && (version === "1.1" || !isNew));
}

function availability(isKnown: typeof isType, wanted: boolean): Condition {
  return {
    type: QNAME_LIST,
    holds: (value, version, { prefixes }) =>
      tokensOf(value)
        .map(splitQName)
        .every(([prefix, local]) => prefixes.get(prefix) === XSD_NAMESPACE && isKnown(local, version)) ===
      wanted,
  };
}

const CONDITIONS = new Map<string, Condition>([
  ["minVersion", { type: DECIMAL, holds: (value, version) => Number(version) >= Number(value) }],
  ["maxVersion", { type: DECIMAL, holds: (value, version) => Number(version) < Number(value) }],
  ["typeAvailable", availability(isType, true)],
  ["typeUnavailable", availability(isType, false)],
  ["facetAvailable", availability(isFacet, true)],
  ["facetUnavailable", availability(isFacet, false)],
]);

/** Whether the element's `vc:` attributes let a reader of this version see it. */
export function isIncluded(element: XmlElement, version: XsdVersion, report: Reporter): boolean {
  return element.attributes.every(({ namespace, prefix, local, value }) => {
    const condition = namespace === VERSIONING_NAMESPACE && CONDITIONS.get(local);
    if (!condition) return true;
    const expected = condition.type.check(value.trim(), element.prefixes);
    if (expected === undefined) return condition.holds(value, version, element);
    const message = `<${element.local}> has ${prefix}:${local}="${value}"; expected ${expected}`;
    // XSD 1.0 knows nothing of these attributes, and so finds no fault in them.
    if (version === "1.1") report.violation("invalid-attribute-value", element.location, message);
    return true;
  });
}
