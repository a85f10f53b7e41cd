import { NamespaceScope, splitQName } from "@xsdbind/xml";
import { Invalid, quote, Undecided, type ValueAssertion } from "@xsdbind/datatypes";
import type { EngineContext, Observer, ObserverSource } from "@xsdbind/runtime";
import { Assertion, type AssertionDefinition } from "./assertion.js";
import { AssertionChecker, type AssertionSet } from "./assertion-checker.js";
import { LightNode } from "./light-node.js";

/** A complex type's own assertions, with the code that checks them. */
export function assertions(definitions: readonly AssertionDefinition[]): ObserverSource {
  const set: AssertionSet = { own: definitions.map((each) => new Assertion(each)), createObserver };
  return set;
}

function createObserver(engine: EngineContext): Observer {
  return new AssertionChecker(engine);
}

/** An assertion facet. It has `$value`, and no context item (Part 2, 4.3.13.3). */
export function assertionFacet(definition: AssertionDefinition): ValueAssertion {
  const assertion = new Assertion(definition);
  return {
    check(type, text, context) {
      const atoms = type.atomsOf(text, context);
      // For QNames.
      const prefixes = atoms.map(({ text }) => splitQName(text)[0]);
      const scope = new NamespaceScope(prefixes.map((each) => [each, context.resolvePrefix(each) ?? ""]));
      const fault = assertion.faultOf(undefined, LightNode.holding(atoms, scope), context.maxXPathSteps);
      if (!fault) return undefined;
      const message = `found ${quote(text)}, which ${fault.message}`;
      return fault instanceof Undecided ? new Undecided("limit", message) : new Invalid("assertion", message);
    },
  };
}
