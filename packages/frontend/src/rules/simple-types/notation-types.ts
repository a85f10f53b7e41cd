// Part 2, 3.2.19, enumeration-required-notation: a NOTATION type enumerates declared notations.
import { QName, textOf } from "@xsdbind/datatypes";
import { suggestion } from "../../diagnostics/wording.js";
import { facetOf, primitiveOf } from "../../graph/derivations.js";
import type { SimpleTypeComponent } from "../../graph/graph.js";
import { contextOf } from "../../graph/literals.js";
import type { RuleContext } from "../rule.js";

export function notationTypes({ schemaSet, components, report }: RuleContext): void {
  const { notations, builtinTypes, version } = schemaSet;
  const isNotation = (type: SimpleTypeComponent): boolean =>
    primitiveOf(type) === builtinTypes.get("NOTATION");
  for (const { kind, name, type, location } of [...components.elements, ...components.attributes]) {
    if (type.kind !== "simpleType" || !isNotation(type) || facetOf(type, "enumeration")) continue;
    // XSD 1.1 lets a declaration name the built-in type itself.
    if (version === "1.1" && type.isBuiltin) continue;
    const message = `${kind} "${name}" has a NOTATION type with no <enumeration>; expected a restriction that lists the notations`;
    report.violation("invalid-notation", location, message);
  }
  for (const type of components.simpleTypes.filter(isNotation)) {
    for (const { name, value, location } of type.facets) {
      const qName =
        name === "enumeration" && primitiveOf(type).datatype.parse(textOf(value), contextOf(value, version));
      if (!(qName instanceof QName)) continue;
      const names = notations
        .filter(({ namespace }) => namespace === qName.namespace)
        .map((notation) => notation.name);
      if (names.includes(qName.local)) continue;
      const hint = suggestion(qName.local, names) ?? "; expected the name of a <notation>";
      report.violation("invalid-notation", location, `notation "${textOf(value)}" is not declared${hint}`);
    }
  }
}
