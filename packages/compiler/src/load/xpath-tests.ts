import {
  type Assertion,
  type Diagnostic,
  type FrontendOptions,
  type GraphPart,
  partsOf,
  type SchemaSet,
  type TypeAlternative,
  type XPathExpression,
} from "@xsdbind/frontend";

type XPathEngine = typeof import("@xsdbind/assertions");

/** An XPath expression of the schemas, and what it is the test of. */
interface Test {
  readonly expression: XPathExpression;
  readonly role: "assert" | "facet" | "alternative";
}

/** The XPath engine, which is large, if the schemas need it. */
export async function loadXPathFor(schemaSet: SchemaSet): Promise<XPathEngine | undefined> {
  return testsOf(schemaSet).length > 0 ? import("@xsdbind/assertions") : undefined;
}

/** An error for each test that has a static one (XSD 1.1 Part 1, 3.13.6.2). */
export function staticErrorsIn(schemaSet: SchemaSet, xpath: XPathEngine): Diagnostic[] {
  return testsOf(schemaSet).flatMap(({ expression: { source, location, ...context }, role }) => {
    const error = xpath.staticErrorOf({ test: source, ...context }, role !== "alternative");
    if (!error) return [];
    return {
      severity: "error",
      id: "invalid-xpath",
      message: `cannot compile the test "${source}": ${error}`,
      location,
    };
  });
}

/** What lets the frontend hold the schemas' own values to their assertion facets; undefined if there are none. */
export function facetCompilerFor(
  schemaSet: SchemaSet,
  xpath: XPathEngine,
): FrontendOptions["compileAssertion"] {
  if (!testsOf(schemaSet).some(({ role }) => role === "facet")) return undefined;
  return ({ source, prefixes, defaultNamespace }) =>
    xpath.assertionFacet({ test: source, prefixes, defaultNamespace });
}

function testsOf(schemaSet: SchemaSet): Test[] {
  if (schemaSet.version === "1.0") return [];
  const { types, elements, attributes, groups, attributeGroups } = schemaSet;
  const parts = new Set<GraphPart>([
    ...types,
    ...elements,
    ...attributes,
    ...groups.map(({ group }) => group),
    ...attributeGroups.flatMap(({ attributeUses }) => attributeUses.map(({ declaration }) => declaration)),
  ]);
  const tests: Test[] = [];
  const add = (role: Test["role"], owners: readonly (Assertion | TypeAlternative)[] = []): void => {
    for (const { test } of owners) if (test) tests.push({ expression: test, role });
  };
  for (const part of parts) {
    if (part.kind === "element") add("alternative", part.alternatives);
    else if (part.kind === "simpleType") add("facet", part.assertions);
    else if (part.kind === "complexType") add("assert", part.assertions);
    for (const inner of partsOf(part)) parts.add(inner);
  }
  return tests;
}
