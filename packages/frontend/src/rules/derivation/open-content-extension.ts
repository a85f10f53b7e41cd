// Part 1 of XSD 1.1, 3.4.6.2, cos-ct-extends 1.4.3.2.2.3: an extension does not confine its base's open content.
import { describeType } from "../../diagnostics/wording.js";
import type { RuleContext } from "../rule.js";

export function openContentExtension({ components, report }: RuleContext): void {
  for (const { derivation, base, content, location } of components.complexTypes) {
    if (derivation !== "extension" || base?.kind !== "complexType") continue;
    if (content.kind !== "elements" || base.content.kind !== "elements") continue;
    if (base.content.openContent?.mode !== "interleave" || content.openContent?.mode !== "suffix") continue;
    const message = `the open content of this extension has mode="suffix"; expected "interleave", as in ${describeType(base)}`;
    report.violation("invalid-open-content", location, message);
  }
}
