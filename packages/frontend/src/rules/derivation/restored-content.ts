// Part 1, 3.4.6, cos-ct-extends 1.5: every type could be derived in two steps, an extension and then a restriction.
// So what a restriction took away comes back only in a form that could restrict the first one.
import { describeType } from "../../diagnostics/wording.js";
import type { ComplexTypeComponent, ElementDeclaration } from "../../graph/graph.js";
import { nameKey } from "../../graph/name-key.js";
import { changeFault } from "../attributes/attribute-subset.js";
import { termsOf } from "../particles/model-terms.js";
import { isRestrictionOf } from "../relations/valid-derivation.js";
import type { RuleContext } from "../rule.js";

type ElementsOf = (type: ComplexTypeComponent) => ReadonlyMap<string, ElementDeclaration>;

export function restoredContent(context: RuleContext): void {
  const elementsOf = elementTables();
  for (const type of context.components.complexTypes) {
    const { derivation, base } = type;
    if (derivation !== "extension" || base?.kind !== "complexType") continue;
    const restricted = restrictedAncestorsOf(base);
    if (restricted.length === 0) continue;
    checkAttributes(type, base, restricted, context);
    checkElements(type, base, restricted, elementsOf, context);
    checkText(type, base, restricted, context);
  }
}

/** Those that a step on the way to the type restricts, the eldest first and without `anyType`. */
function restrictedAncestorsOf(type: ComplexTypeComponent): ComplexTypeComponent[] {
  const ancestors: ComplexTypeComponent[] = [];
  for (let step = type; step.base?.kind === "complexType" && step.base.base; step = step.base) {
    if (step.derivation === "restriction") ancestors.unshift(step.base);
  }
  return ancestors;
}

function checkAttributes(
  type: ComplexTypeComponent,
  base: ComplexTypeComponent,
  ancestors: readonly ComplexTypeComponent[],
  { schemaSet, report }: RuleContext,
): void {
  const inherited = new Set(base.attributeUses);
  for (const use of type.attributeUses) {
    if (inherited.has(use)) continue;
    const key = nameKey(use.declaration);
    for (const ancestor of ancestors) {
      const original = ancestor.attributeUses.find(({ declaration }) => nameKey(declaration) === key);
      if (!original) continue;
      const fault = changeFault(use, original, describeType(ancestor), schemaSet.version);
      if (fault)
        report.violation(
          "invalid-extension",
          use.location,
          `attribute "${use.declaration.name}", which a restriction removed, ${fault}`,
        );
      break;
    }
  }
}

function checkElements(
  type: ComplexTypeComponent,
  base: ComplexTypeComponent,
  ancestors: readonly ComplexTypeComponent[],
  elementsOf: ElementsOf,
  { schemaSet, report }: RuleContext,
): void {
  const particle = type.content.kind === "elements" ? type.content.ownParticle : undefined;
  for (const element of particle ? termsOf({ particle }).elements : []) {
    const key = nameKey(element);
    const ancestor = elementsOf(base).has(key)
      ? undefined
      : ancestors.find((each) => elementsOf(each).has(key));
    const original = ancestor && elementsOf(ancestor).get(key);
    if (!original || isRestrictionOf(element.type, original.type, schemaSet.version)) continue;
    const message = `element "${element.name}", which a restriction removed, has ${describeType(element.type)}; expected what it has in ${describeType(ancestor)}, ${describeType(original.type)}, or a restriction of that`;
    report.violation("invalid-extension", element.isGlobal ? type.location : element.location, message);
  }
}

function checkText(
  type: ComplexTypeComponent,
  base: ComplexTypeComponent,
  ancestors: readonly ComplexTypeComponent[],
  { report }: RuleContext,
): void {
  if (base.content.kind !== "empty" || type.content.kind !== "elements" || !type.content.mixed) return;
  const first = ancestors.find(({ content }) => content.kind !== "empty");
  if (first?.content.kind !== "elements" || first.content.mixed) return;
  const message = `this extension is mixed; expected it not to be, as ${describeType(first)} is not, whose content a restriction removed`;
  report.violation("invalid-extension", type.location, message);
}

/** Many types share their ancestors, so the elements of each are gathered once. */
function elementTables(): ElementsOf {
  const tables = new Map<ComplexTypeComponent, ReadonlyMap<string, ElementDeclaration>>();
  return (type) => {
    let table = tables.get(type);
    if (!table) {
      const elements = type.content.kind === "elements" ? termsOf(type.content).elements : [];
      tables.set(type, (table = new Map(elements.map((element) => [nameKey(element), element]))));
    }
    return table;
  };
}
