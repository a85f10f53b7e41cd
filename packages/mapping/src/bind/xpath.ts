// The parts of descriptors that need XPath. They come from an entry of their own, so other schemas never load it.
import type { Assertion, TypeAlternative, TypeDefinition, XPathExpression } from "@xsdbind/frontend";
import { data, type Data, nonEmpty, record } from "../model/expressions.js";
import type { Expression } from "../model/model.js";
import { XPATH_MODULE } from "../model/runtime-symbols.js";

export function assertionsOf(assertions: readonly Assertion[] = []): Expression | undefined {
  return assertions.length > 0 ? xpathCall("assertions", assertions.map(defineAssertion)) : undefined;
}

export function assertionFacetsOf(assertions: readonly Assertion[] = []): readonly Expression[] | undefined {
  return nonEmpty(assertions.map((each) => xpathCall("assertionFacet", defineAssertion(each))));
}

export function typeAlternativesOf(
  alternatives: readonly TypeAlternative[] | undefined,
  describe: (type: TypeDefinition) => Expression,
): Expression | undefined {
  if (!alternatives?.length) return undefined;
  return xpathCall(
    "typeAlternatives",
    alternatives.map(({ test, type }) => record(test ? testEntries(test) : {}, { type: describe(type) })),
  );
}

function defineAssertion({ test, documentation }: Assertion): Expression {
  return record(testEntries(test), { documentation });
}

function testEntries({
  source,
  prefixes,
  defaultNamespace,
}: XPathExpression): Record<string, Data | undefined> {
  return {
    test: source,
    prefixes: nonEmpty(prefixes.filter(([prefix]) => source.includes(`${prefix}:`))),
    defaultNamespace: defaultNamespace || undefined,
  };
}

function xpathCall(name: string, argument: Data): Expression {
  return {
    kind: "call",
    callee: { name, module: XPATH_MODULE, external: true },
    arguments: [data(argument)],
  };
}
