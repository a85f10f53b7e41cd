import { splitQName, XSD_NAMESPACE } from "@xsdbind/xml";
import type { BuildContext } from "../build/build-context.js";
import { describeUnresolved, namesIn } from "../build/references.js";
import { builtinTypeOf } from "../build/type-references.js";
import { expandName } from "../check/schema-node.js";
import { describeNamespace } from "../diagnostics/wording.js";
import type { Named } from "../graph/graph.js";
import { schemaNodeAt, type WsdlNode } from "./definitions.js";
import { WsdlFault } from "./wsdl-fault.js";

/** What the toolkits of PHP write for a value that they cannot describe. */
const MADE_UP_TYPE = /^(?:array|struct|mixed|object)$/i;

/**
 * The element or the type of a part. Toolkits overlook a wrong namespace, so the only one of that name will do.
 * @throws WsdlFault if there is none.
 */
export function resolvePart(
  part: WsdlNode,
  qName: string,
  space: "element" | "type",
  context: BuildContext,
): Named {
  const node = schemaNodeAt(part, "element", {});
  const [prefix] = splitQName(qName);
  if (prefix !== "" && !node.prefixes.has(prefix))
    throw new WsdlFault(part, `the prefix "${prefix}" of "${qName}" is not declared`);
  const wanted = expandName(node, qName);
  if (context.composition.symbols.get(space, wanted)) return wanted;
  if (space === "type" && builtinTypeOf(wanted, context)) return wanted;

  const instead = (used: Named, description: string): Named => {
    const message = `${space} "${qName}" is not defined in ${describeNamespace(wanted.namespace)}; ${description} is used`;
    context.report.violation("invalid-wsdl", node.location, message);
    return used;
  };
  if (space === "type" && wanted.namespace === XSD_NAMESPACE && MADE_UP_TYPE.test(wanted.name))
    return instead({ namespace: XSD_NAMESPACE, name: "anyType" }, "anyType");
  const known = namesIn(space, context);
  const [only, another] = known.filter(({ name }) => name === wanted.name);
  // A namesake is no substitute for what a file that is missing would define.
  const isMissing = context.composition.missing.some(
    ({ namespace, location }) => namespace === wanted.namespace && location !== undefined,
  );
  if (only && !another && !isMissing) return instead(only, `the one in ${describeNamespace(only.namespace)}`);
  throw new WsdlFault(part, describeUnresolved(node, qName, space, known, context));
}
