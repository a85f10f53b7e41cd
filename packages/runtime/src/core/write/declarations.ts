// Which namespace declarations an element starts with, before any are added on demand.
import {
  isNCName,
  type NamespaceDeclaration,
  type NamespaceScope,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
} from "@xsdbind/xml";
import type { RoundTrip } from "../model/round-trip.js";
import type { TypePlan } from "../plan/type-plan.js";
import type { Emitter } from "./emitter.js";

type Declarations = readonly NamespaceDeclaration[];

/** Those that the document made here, as far as the `prefixes` option leaves them; on the root, also that option's. */
export function declarationsOf(
  emitter: Emitter,
  namespace: string,
  type: TypePlan,
  roundTrip: RoundTrip | undefined,
): Declarations | undefined {
  const declared = roundTrip?.namespaces;
  if (emitter.options.prefixes === false) {
    // The prefixes of other namespaces stay, since text may use them.
    const others = (declared ?? []).filter(
      ([prefix, bound]) => prefix !== "" && bound !== namespace && !emitter.tags.isOfSchema(bound),
    );
    return legal(
      emitter,
      emitter.namespaces.resolve("") === namespace ? others : [["", namespace], ...others],
    );
  }
  if (emitter.current.depth > 1 && !declared) return undefined;
  const chosen = Object.entries(emitter.options.prefixes || {});
  const own = (declared ?? []).filter(
    ([prefix, bound]) => !chosen.some((each) => each[0] === prefix || each[1] === bound),
  );
  const all = legal(emitter, emitter.current.depth > 1 ? own : [...chosen, ...own]);
  if (emitter.current.depth > 1 || all.some(([prefix, bound]) => prefix === "" || bound === namespace))
    return all;
  // A default namespace would have to be undeclared on each unqualified child.
  const hasUnqualified = type.model.termsByName.names().some((name) => name.namespace === "");
  return hasUnqualified || !canDeclare("", namespace) || namespace === "" ? all : [["", namespace], ...all];
}

/** Those that make the prefixes which an `AnyElement` had in scope mean the same in the output. */
export function declarationsOfAny(
  emitter: Emitter,
  prefix: string,
  namespace: string,
  scope: NamespaceScope | undefined,
  outer: NamespaceScope | undefined,
): Declarations {
  const { namespaces } = emitter;
  const chosen = emitter.current.depth === 1 ? Object.entries(emitter.options.prefixes || {}) : [];
  let wanted: Declarations;
  if (!scope)
    wanted =
      emitter.options.prefixes === false || namespaces.prefixOf(namespace, true) === undefined
        ? [[prefix, namespace]]
        : [];
  else if (scope === outer) wanted = [];
  else if (outer && scope.parent === outer) return legal(emitter, scope.declarations);
  else {
    const differing = emitter.scopes.compare(scope, namespaces.scope);
    // The default namespace comes first, and is undeclared if the element had none.
    const own = differing.find(([prefix]) => prefix === "")?.[1];
    wanted = [
      ["", own ?? (emitter.scopes.lacking.has("") ? "" : (namespaces.resolve("") ?? ""))],
      ...differing,
    ];
  }
  const missing = wanted.filter(([prefix, bound]) => (namespaces.resolve(prefix) ?? "") !== bound);
  if (chosen.length + missing.length === 0) return missing;
  return legal(emitter, [...new Map([...chosen, ...missing])]);
}

function canDeclare(prefix: string, namespace: string): boolean {
  if (typeof prefix !== "string" || typeof namespace !== "string") return false;
  if (prefix === "xmlns" || namespace === XMLNS_NAMESPACE) return false;
  return (prefix === "" || isNCName(prefix)) && (prefix === "xml") === (namespace === XML_NAMESPACE);
}

function legal(emitter: Emitter, declarations: Declarations): Declarations {
  return declarations.filter(([prefix, namespace]) => {
    // Only XML 1.1 can undeclare a prefix, and leaving it declared loses nothing.
    if (prefix !== "" && namespace === "") return emitter.xmlVersion === "1.1";
    if (canDeclare(prefix, namespace)) return true;
    if (prefix === "" && namespace === XML_NAMESPACE) return false;
    emitter.report(
      "invalid-name",
      `the prefix ${JSON.stringify(prefix)} cannot be bound to ${JSON.stringify(namespace)}`,
    );
    return false;
  });
}
