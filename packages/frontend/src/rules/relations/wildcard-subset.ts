// Part 1, 3.10.6, cos-ns-subset, and what a restriction asks of `processContents`. Elements and attributes share it.
import { describeNamespace } from "../../diagnostics/wording.js";
import type { NamespaceConstraint, Wildcard } from "../../graph/graph.js";
import { allowsName, allowsNamespace } from "../../graph/queries.js";

const STRENGTH = { skip: 0, lax: 1, strict: 2 };

/** Why a wildcard does not restrict that of a base. `baseName` is for the message. */
export function wildcardFault(wildcard: Wildcard, base: Wildcard, baseName: string): string | undefined {
  const [own, inherited] = [wildcard.namespaces, base.namespaces];
  if (own.kind === "not" && inherited.kind === "only")
    return `is open to unlisted namespaces; expected only those that ${baseName} lists`;
  const extra = [...own.list, ...inherited.list].find(
    (namespace) => allowsNamespace(own, namespace) && !allowsNamespace(inherited, namespace),
  );
  if (extra !== undefined) return `allows ${describeNamespace(extra)}, which that of ${baseName} does not`;
  const lost = lostExclusion(own, inherited);
  if (lost) return `allows "${lost}", which the notQName in ${baseName} excludes`;
  return strengthFault(wildcard, base, baseName);
}

/** The same, for `processContents` alone. */
export function strengthFault(wildcard: Wildcard, base: Wildcard, baseName: string): string | undefined {
  // The wildcards of anyType, which are in no document, may be weakened.
  if (!base.document || STRENGTH[wildcard.processContents] >= STRENGTH[base.processContents])
    return undefined;
  return `has processContents="${wildcard.processContents}"; expected at least "${base.processContents}", as in ${baseName}`;
}

/** An entry of the base's `notQName` that the other wildcard does not exclude. */
function lostExclusion(own: NamespaceConstraint, base: NamespaceConstraint): string | undefined {
  if (base.notDefined && !own.notDefined) return "##defined";
  if (base.notSiblings && !own.notSiblings) return "##definedSibling";
  return base.notNames?.find((named) => allowsName(own, named))?.name;
}
