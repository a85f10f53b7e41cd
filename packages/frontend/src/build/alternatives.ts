// XSD 1.1 part 1, 3.12.2 and 3.12.3.
import { childrenOf, type SchemaNode } from "../check/schema-node.js";
import type { TypeAlternative } from "../graph/graph.js";
import type { BuildContext } from "./build-context.js";
import { testOf } from "./expressions.js";
import { componentOf } from "./properties.js";
import { declaresType, typeOf } from "./type-references.js";

export function buildAlternatives(element: SchemaNode, context: BuildContext): TypeAlternative[] {
  const nodes = childrenOf(element, "alternative");
  return nodes.flatMap((node) => {
    const test = testOf(node);
    if (!test && node !== nodes.at(-1)) {
      const message = 'this <alternative> needs the attribute "test", as it is not the last';
      context.report.error("missing-attribute", node.location, message);
    }
    if (!declaresType(node, "type")) {
      const message = '<alternative> needs a type: a valid "type", a <simpleType> or a <complexType>';
      context.report.error("missing-type", node.location, message);
    }
    const type = typeOf(node, "type", context);
    return type ? [{ ...componentOf(node), test, type }] : [];
  });
}
