import { type BareElement, nearestName, rootChoice, type RootChoice } from "@xsdbind/runtime";
import { Failure } from "../failure.js";

/** The choice of just one root: that of this kind, or else the one with this `NAME` or `NAMESPACE#NAME`. */
export function narrowedTo({ definition }: RootChoice, wanted: string): RootChoice {
  const roots = definition.elements.map((root): readonly [string, BareElement] =>
    "kind" in root ? [root.definition.name, root] : root,
  );
  const fullNameOf = ({ definition: { namespace = "", name } }: BareElement): string =>
    `${namespace}#${name}`;
  const ofKind = roots.filter(([kind]) => kind === wanted);
  const found =
    ofKind.length > 0
      ? ofKind
      : roots.filter(([, root]) => [root.definition.name, fullNameOf(root)].includes(wanted));
  if (found.length === 1) return rootChoice(() => ({ ...definition, elements: found }));
  if (found.length > 1) {
    const names = found.map(([, root]) => `'${fullNameOf(root)}'`).join(" or ");
    throw new Failure(`several roots are named '${wanted}': expected --root ${names}`);
  }
  const names = [...new Set(roots.map(([, root]) => root.definition.name))];
  const nearest = nearestName(wanted.replace(/^.*[:#]/, ""), names);
  const hint = nearest === undefined ? `: expected ${listed(names)}` : `; did you mean '${nearest}'?`;
  throw new Failure(`no global element that can be a root is named '${wanted}'${hint}`);
}

/** The first few names. */
export function listed(names: readonly string[]): string {
  const shown = names.slice(0, 8).join(", ") || "a schema that has one";
  return names.length > 8 ? `${shown} and ${names.length - 8} more` : shown;
}
