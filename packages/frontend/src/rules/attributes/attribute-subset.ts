// Part 1, 3.4.6, derivation-ok-restriction 2 to 4. Types and groups share it.
import { textOf, type XsdVersion } from "@xsdbind/datatypes";
import { describeNamespace, describeType, suggestion } from "../../diagnostics/wording.js";
import type { AttributeGroupDefinition, AttributeUse, SchemaSet } from "../../graph/graph.js";
import { isSameValue } from "../../graph/literals.js";
import { isSameName, nameKey } from "../../graph/name-key.js";
import { allowsName } from "../../graph/queries.js";
import { isValidlyDerived } from "../relations/valid-derivation.js";
import { wildcardFault } from "../relations/wildcard-subset.js";
import type { RuleContext } from "../rule.js";

type AttributeOwner = Pick<AttributeGroupDefinition, "attributeUses" | "attributeWildcard" | "location">;

/** Reports whatever `derived` allows and `base` does not. `baseName` is for the messages. */
export function checkAttributeSubset(
  derived: AttributeOwner,
  base: AttributeOwner,
  baseName: string,
  { schemaSet, report }: RuleContext,
): void {
  const inherited = new Map(base.attributeUses.map((use) => [nameKey(use.declaration), use]));
  for (const use of derived.attributeUses) {
    const key = nameKey(use.declaration);
    const original = inherited.get(key);
    const fault = original
      ? changeFault(use, original, baseName, schemaSet.version)
      : additionFault(use, base, baseName, schemaSet);
    if (fault)
      report.violation(
        "invalid-attribute-restriction",
        use.location,
        `attribute "${use.declaration.name}" ${fault}`,
      );
  }
  const kept = new Set(derived.attributeUses.map((use) => nameKey(use.declaration)));
  for (const [key, { required, declaration }] of inherited) {
    if (!required || kept.has(key)) continue;
    const message = `attribute "${declaration.name}" is required in ${baseName}; expected a restriction to keep it`;
    report.violation("invalid-attribute-restriction", derived.location, message);
  }
  const wildcard = derived.attributeWildcard;
  if (!wildcard) return;
  const fault = base.attributeWildcard
    ? wildcardFault(wildcard, base.attributeWildcard, baseName)
    : `restricts nothing: ${baseName} has none`;
  if (fault)
    report.violation("invalid-wildcard-restriction", derived.location, `the <anyAttribute> ${fault}`);
}

/** Why an attribute cannot restrict one of the same name, as the rest of a sentence about it. */
export function changeFault(
  use: AttributeUse,
  original: AttributeUse,
  baseName: string,
  version: XsdVersion,
): string | undefined {
  if (use === original) return undefined;
  if (original.required && !use.required) return `is optional; expected use="required", as in ${baseName}`;
  if (Boolean(use.inheritable) !== Boolean(original.inheritable))
    return `changes whether it is inherited; expected inheritable="${Boolean(original.inheritable)}", as in ${baseName}`;
  const { type } = use.declaration;
  if (!isValidlyDerived(type, original.declaration.type, version)) {
    return `has ${describeType(type)}; expected a type derived from ${describeType(original.declaration.type)}, which it has in ${baseName}`;
  }
  const [own, inherited] = [use.valueConstraint, original.valueConstraint];
  if (inherited?.kind !== "fixed") return undefined;
  if (own?.kind === "fixed" && isSameValue(own.value, inherited.value, type, version)) return undefined;
  return `does not keep its fixed value; expected fixed="${textOf(inherited.value)}", as in ${baseName}`;
}

function additionFault(
  { declaration }: AttributeUse,
  base: AttributeOwner,
  baseName: string,
  { attributes }: SchemaSet,
): string | undefined {
  const { name, namespace } = declaration;
  const allowed = base.attributeWildcard?.namespaces;
  const isExcluded = allowed?.notDefined && attributes.some((global) => isSameName(global, declaration));
  if (allowed && allowsName(allowed, declaration) && !isExcluded) return undefined;
  const others = base.attributeUses.map((use) => use.declaration);
  const namesake = others.find((other) => other.name === name);
  const hint = namesake
    ? `; there it is in ${describeNamespace(namesake.namespace)}, here in ${describeNamespace(namespace)}`
    : suggestion(
        name,
        others.map((other) => other.name),
      );
  return `is not allowed by ${baseName}${hint ?? "; only an extension can add one"}`;
}
