// Part 1, 3.8.6, cos-element-consistent: within a content model, elements of one name have one type,
// and in XSD 1.1 the same alternatives.
import { describeLocation, describeType } from "../../diagnostics/wording.js";
import type { ElementDeclaration, ModelGroup, Particle } from "../../graph/graph.js";
import { nameKey } from "../../graph/name-key.js";
import { haveEquivalentAlternatives } from "../relations/type-tables.js";
import type { RuleContext } from "../rule.js";
import { substitutionMembers } from "./substitution-members.js";

export function consistentElements({ schemaSet, components, report }: RuleContext): void {
  const membersOf = substitutionMembers(schemaSet);
  const contested = contestedNames(components.elements);
  if (contested.size === 0) return;
  const contents = new Map<ModelGroup | ElementDeclaration, readonly ElementDeclaration[]>();
  const reported = new Map<ElementDeclaration, Set<ElementDeclaration>>();

  function elementsOf(term: Particle["term"]): readonly ElementDeclaration[] {
    if (term.kind === "wildcard") return [];
    let elements = contents.get(term);
    if (!elements) {
      elements = term.kind === "element" ? membersOf(term).filter((one) => contested.has(one)) : merge(term);
      contents.set(term, elements);
    }
    return elements;
  }

  function merge({ particles }: ModelGroup): ElementDeclaration[] {
    const byName = new Map<string | undefined, ElementDeclaration>();
    for (const particle of particles) {
      for (const element of elementsOf(particle.term)) {
        const earlier = byName.get(contested.get(element));
        if (!earlier) byName.set(contested.get(element), element);
        else if (!agree(earlier, element)) refuse(particle, element, earlier);
      }
    }
    return [...byName.values()];
  }

  function refuse({ location }: Particle, element: ElementDeclaration, earlier: ElementDeclaration): void {
    const rivals = reported.get(element) ?? new Set();
    if (rivals.has(earlier)) return;
    reported.set(element, rivals.add(earlier));
    report.violation(
      "inconsistent-elements",
      location,
      element.type === earlier.type
        ? `element "${element.name}" has other alternatives here than at ${describeLocation(earlier.location)}; expected the same for both, as they share a content model`
        : `element "${element.name}" has ${describeType(element.type)} here and ${describeType(earlier.type)} at ` +
            `${describeLocation(earlier.location)}; expected one named type for both, as they share a content model`,
    );
  }

  for (const group of components.modelGroups) elementsOf(group);
  for (const { content } of components.complexTypes) {
    if (content.kind === "elements") elementsOf(content.particle.term);
  }
}

function agree(a: ElementDeclaration, b: ElementDeclaration): boolean {
  return a.type === b.type && haveEquivalentAlternatives(a, b);
}

/** The declarations whose name has several types somewhere, with its key. No other can be at fault. */
function contestedNames(elements: readonly ElementDeclaration[]): Map<ElementDeclaration, string> {
  const byName = new Map<string, ElementDeclaration[]>();
  for (const element of elements) {
    const key = nameKey(element);
    const namesakes = byName.get(key);
    if (namesakes) namesakes.push(element);
    else byName.set(key, [element]);
  }
  const contested = new Map<ElementDeclaration, string>();
  for (const [key, namesakes] of byName) {
    if (namesakes.length === 1 || namesakes.every((element) => agree(element, namesakes[0] ?? element)))
      continue;
    for (const element of namesakes) contested.set(element, key);
  }
  return contested;
}
