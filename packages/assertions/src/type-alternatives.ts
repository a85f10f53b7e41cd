// Conditional type assignment (XSD 1.1 Part 1, 3.12.4).
import { Undecided } from "@xsdbind/datatypes";
import type { TypeChooser, TypeDescriptor } from "@xsdbind/runtime";
import { Expression, type ExpressionDefinition } from "./expression.js";
import { attributesInheritedBy } from "./inherited-attributes.js";
import { LightNode } from "./light-node.js";
import { View } from "./view.js";

/** One `xs:alternative`. The default has no test. */
export interface AlternativeDefinition extends Partial<ExpressionDefinition> {
  readonly type: TypeDescriptor;
}

/** Chooses the first alternative whose test holds. A test sees the element's untyped attributes and no more. */
export function typeAlternatives(definitions: readonly AlternativeDefinition[]): TypeChooser {
  const alternatives = definitions.map(({ type, test, ...context }) => ({
    type,
    test: test === undefined ? undefined : new Expression({ test, ...context }, false),
  }));
  let view: View | undefined;
  return {
    types: definitions.map(({ type }) => type),
    tests: definitions.map(({ test }) => test),
    choose(engine, frame, tag) {
      view ??= View.of(alternatives.flatMap(({ test }) => test ?? []));
      const element = LightNode.element(tag, engine.source.namespaces.scope);
      for (let index = 0; index < tag.attributeCount; index++) {
        const each = tag.attributes[index];
        if (each && view.attributes.has(each.local)) element.addAttribute(each, each.value);
      }
      for (const [name, text] of attributesInheritedBy(frame))
        if (!element.findAttribute(name)) element.addAttribute(name, text);
      for (const { type, test } of alternatives) {
        const outcome = test ? test.evaluate(element, undefined, engine.maxXPathSteps) : true;
        if (outcome === true) return type;
        if (outcome instanceof Undecided) engine.abort("limit", `<${tag.local}> ${outcome.message}`);
      }
      return undefined;
    },
  };
}
