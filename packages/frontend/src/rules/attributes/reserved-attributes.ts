// Part 1, 3.2.6, no-xmlns and no-xsi: no attribute is named `xmlns` or is in the instance namespace.
import { XSI_NAMESPACE } from "@xsdbind/xml";
import type { RuleContext } from "../rule.js";

const PREDECLARED = new Set(["type", "nil", "schemaLocation", "noNamespaceSchemaLocation"]);

export function reservedAttributes({ components, report }: RuleContext): void {
  for (const { name, namespace, isGlobal, location } of components.attributes) {
    if (name === "xmlns") {
      report.violation(
        "reserved-attribute",
        location,
        'the name "xmlns" is reserved for namespace declarations, which need no <attribute>',
      );
    }
    if (namespace !== XSI_NAMESPACE || (isGlobal && PREDECLARED.has(name))) continue;
    const message = `attribute "${name}" is declared in the namespace "${namespace}", which is reserved; expected another target namespace`;
    report.violation("reserved-attribute", location, message);
  }
}
