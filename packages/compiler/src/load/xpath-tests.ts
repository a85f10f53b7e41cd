import type {
  Assertion,
  AttributeDeclaration,
  Particle,
  SchemaSet,
  TypeAlternative,
  TypeDefinition,
} from "@xsdbind/frontend";
import type { Compilation } from "../compilation.js";

type Part = TypeDefinition | AttributeDeclaration | Particle["term"];

/** The XPath engine, which is large, if the schemas need it. */
export async function loadXPathFor(
  schemaSet: SchemaSet,
): Promise<typeof import("@xsdbind/xpath") | undefined> {
  return testsOf(schemaSet).length > 0 ? import("@xsdbind/xpath") : undefined;
}

/** Reports each assertion and alternative whose test has a static error (XSD 1.1 Part 1, 3.13.6.2). */
export async function checkXPathTests(schemaSet: SchemaSet, compilation: Compilation): Promise<void> {
  const xpath = await loadXPathFor(schemaSet);
  if (!xpath) return;
  for (const owner of testsOf(schemaSet)) {
    if (!owner.test) continue;
    const { source, location, ...context } = owner.test;
    const error = xpath.staticErrorOf({ test: source, ...context }, !("type" in owner));
    if (error) compilation.fail("invalid-xpath", `cannot compile the test "${source}": ${error}`, location);
  }
}

function testsOf(schemaSet: SchemaSet): (Assertion | TypeAlternative)[] {
  if (schemaSet.version === "1.0") return [];
  const { types, elements, attributes, groups, attributeGroups } = schemaSet;
  const parts = new Set<Part | undefined>([
    ...types,
    ...elements,
    ...attributes,
    ...groups.map(({ group }) => group),
    ...attributeGroups.flatMap(({ attributeUses }) => attributeUses.map(({ declaration }) => declaration)),
  ]);
  const tests: (Assertion | TypeAlternative)[] = [];
  for (const part of parts) {
    if (!part) continue;
    if (part.kind === "element") tests.push(...(part.alternatives ?? []));
    else if (part.kind === "simpleType" || part.kind === "complexType")
      tests.push(...(part.assertions ?? []));
    for (const inner of partsOf(part)) parts.add(inner);
  }
  return tests;
}

function partsOf(part: Part): (Part | undefined)[] {
  switch (part.kind) {
    case "simpleType":
      return [part.base, part.itemType, ...part.memberTypes];
    case "complexType": {
      const { base, content, attributeUses } = part;
      return [
        base,
        content.kind === "simple" ? content.type : undefined,
        content.kind === "elements" ? content.particle.term : undefined,
        ...attributeUses.map(({ declaration }) => declaration),
      ];
    }
    case "element":
      return [part.type, ...(part.alternatives ?? []).map(({ type }) => type)];
    case "attribute":
      return [part.type];
    case "wildcard":
      return [];
    default:
      return part.particles.map(({ term }) => term);
  }
}
