import type { SchemaSet } from "@xsdbind/frontend";
import { bindModules } from "../bind/bind-modules.js";
import { decide } from "../context.js";
import { SET_MODULE } from "../layout/module-paths.js";
import { kindsOfRoots } from "../names/kinds.js";
import type { Surroundings } from "../options.js";
import { entryOf } from "../tables.js";
import type { SkeletonModel, SkeletonOptions } from "./model.js";
import { renameModules } from "./rename-modules.js";

/** Decides what parser skeletons a schema set becomes. The descriptors and names are those of the tree mapping. */
export function mapSkeletons(
  schemaSet: SchemaSet,
  surroundings: Surroundings,
  options: SkeletonOptions,
): SkeletonModel {
  const context = decide(schemaSet, surroundings, options);
  const { symbols, paths } = context;
  const model = bindModules(context);
  const bindings = model.modules.flatMap((module) =>
    module.bindings.filter((binding) => binding.kind === "skeleton"),
  );
  const depthOf = (binding: (typeof bindings)[number]): number =>
    binding.base ? depthOf(binding.base) + 1 : 0;
  const roots = [...kindsOfRoots(context)].map(([element, kind]) => ({
    kind,
    descriptor: symbols.get(element, "descriptor"),
    skeleton: element.type.kind === "complexType" ? symbols.find(element.type, "class") : undefined,
  }));
  // With the suffix on every module, the output can share a folder with that of the tree mapping.
  const renamed = renameModules(
    {
      ...model,
      skeletons: bindings.toSorted((a, b) => depthOf(a) - depthOf(b)),
      roots,
      anyRoot: { name: "anyRoot", module: SET_MODULE },
    },
    (path) => path.replace(/(?:\.binding|\.part\d+)?$/, (ending) => options.fileSuffix + ending),
  );
  const files = schemaSet.documents.filter(({ wsdl }) => wsdl !== "types");
  return { ...renamed, homes: new Map(files.map((each) => [each.path, entryOf(paths, each)])) };
}
