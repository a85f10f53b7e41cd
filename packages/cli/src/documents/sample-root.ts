import { type BareElement, rootChoice, type RootChoice } from "@xsdbind/runtime";
import { Failure } from "../failure.js";
import { nameHint } from "./name-hints.js";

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
  const hint = nameHint(wanted.replace(/^.*[:#]/, ""), names);
  throw new Failure(`no global element that can be a root is named '${wanted}'${hint}`);
}
