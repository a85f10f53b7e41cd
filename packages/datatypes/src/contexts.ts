import { XML_NAMESPACE } from "@xsdbind/xml";
import type { ReadContext, WriteContext } from "./simple-type.js";

/** For the literals of a schema. XSD 1.1 has the wider lexical spaces, and gives them the same values. */
export function literalContext(prefixes: readonly (readonly [string, string])[] = []): ReadContext {
  const namespaces = new Map([["", ""], ["xml", XML_NAMESPACE], ...prefixes]);
  return {
    version: "1.1",
    checksFacets: true,
    maxNumberLength: Infinity,
    resolvePrefix: (prefix) => namespaces.get(prefix),
  };
}

export function checkingFacets(context: ReadContext): ReadContext {
  if (context.checksFacets) return context;
  const { version, maxNumberLength, maxXPathSteps } = context;
  return {
    version,
    checksFacets: true,
    maxNumberLength,
    maxXPathSteps,
    resolvePrefix: (prefix) => context.resolvePrefix(prefix),
  };
}

/** Reads back what was written through it. Without a real context, it makes up the prefixes. */
export function trialContext(real?: WriteContext): ReadContext & WriteContext {
  const bindings: [string, string][] = [];
  return {
    version: real?.version ?? "1.1",
    checksFacets: true,
    maxNumberLength: Infinity,
    resolvePrefix: (prefix) => literalContext(bindings).resolvePrefix(prefix),
    prefixFor(namespace, wanted) {
      const prefix = real ? real.prefixFor(namespace, wanted) : namespace && `ns${bindings.length}`;
      bindings.push([prefix, namespace]);
      return prefix;
    },
  };
}
