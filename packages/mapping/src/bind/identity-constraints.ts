// Identity constraints as data. Their paths are written anew in a normal form that the runtime splits apart.
import type { IdentityConstraint, IdentityXPath, NameTest } from "@xsdbind/frontend";
import { data, record, runtimeCall } from "../model/expressions.js";
import type { Expression } from "../model/model.js";

export function identityConstraintsOf(constraints: readonly IdentityConstraint[]): Expression | undefined {
  // A keyref whose key is unknown has been reported, and cannot be checked.
  const checkable = constraints.filter(({ kind, refer }) => kind !== "keyref" || refer !== undefined);
  if (checkable.length === 0) return undefined;
  return runtimeCall("identityConstraints", data(checkable.map(definitionOf)));
}

function definitionOf({ kind, name, namespace, selector, fields, refer }: IdentityConstraint): Expression {
  const prefixes = new Map<string, string>();

  const showTest = (test: NameTest, unprefixed: string): string => {
    if (test.namespace === undefined) return "*";
    if (test.namespace === unprefixed && test.local !== undefined) return test.local;
    const prefix =
      prefixes.get(test.namespace) ?? (test.namespace === "" ? "local" : `ns${prefixes.size + 1}`);
    prefixes.set(test.namespace, prefix);
    return `${prefix}:${test.local ?? "*"}`;
  };
  const showXPath = ({ paths }: IdentityXPath): string =>
    paths
      .map(({ anyDepth, steps, attribute }) => {
        const parts = steps.map((step) => showTest(step, namespace));
        if (attribute) parts.push(`@${showTest(attribute, "")}`);
        return (anyDepth ? ".//" : "") + (parts.join("/") || ".");
      })
      .join(" | ");

  const paths = { selector: showXPath(selector), fields: fields.map(showXPath) };
  const bindings = [...prefixes].map(([uri, prefix]) => [prefix, uri] as const);
  return record({
    kind,
    name,
    namespace: namespace || undefined,
    ...paths,
    prefixes: bindings.length > 0 ? record(Object.fromEntries(bindings)) : undefined,
    refer: refer?.name,
    referNamespace: refer?.namespace === namespace ? undefined : refer?.namespace,
  });
}
