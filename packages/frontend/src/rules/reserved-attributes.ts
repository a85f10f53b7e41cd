// Part 1, 3.2.6, no-xsi: a schema declares no attribute in the instance namespace.
import { XSI_NAMESPACE } from "@xsdbind/xml";
import type { RuleContext } from "./rule.js";

const PREDECLARED = new Set(["type", "nil", "schemaLocation", "noNamespaceSchemaLocation"]);

export function reservedAttributes({ components, report }: RuleContext): void {
  for (const { name, namespace, isGlobal, location } of components.attributes) {
    if (namespace !== XSI_NAMESPACE || (isGlobal && PREDECLARED.has(name))) continue;
    const message = `attribute "${name}" is declared in the namespace "${namespace}", which is reserved; expected another target namespace`;
    report.violation("reserved-attribute", location, message);
  }
}
