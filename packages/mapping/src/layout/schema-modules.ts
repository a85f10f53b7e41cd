import type { SchemaDocument } from "@xsdbind/frontend";
import type { Context } from "../context.js";
import type { Binding, ModuleBinding } from "../model/model.js";
import { entryOf, groupBy } from "../tables.js";
import { countCustomAncestors } from "./class-modules.js";
import { bindingModuleOf, derivedModuleOf } from "./module-paths.js";

/** Modules are evaluated by stages: model modules are 0, then come the derived ones, and binding modules last. */
export const BINDING_STAGE = Number.MAX_SAFE_INTEGER;

/** One of the modules by which a schema is known, and those that it passes on. */
interface SchemaModule {
  readonly document: SchemaDocument;
  readonly stage: number;
  readonly main: ModuleBinding;
  readonly parts: readonly ModuleBinding[];
}

/** Sorts the bindings of each schema into its modules. */
export function schemaModules(
  context: Context,
  byDocument: ReadonlyMap<SchemaDocument, readonly Binding[]>,
): SchemaModule[] {
  const stages = new Map<string, number>();
  for (const [type, shape] of context.shapes)
    stages.set(context.symbols.get(type, "init").module, countCustomAncestors(shape, context.customs));
  const stageOf = (path: string): number =>
    path.endsWith(bindingModuleOf("")) ? BINDING_STAGE : (stages.get(path) ?? 0);

  return [...byDocument].flatMap(([document, bindings]) => {
    const home = entryOf(context.paths, document);
    const file = document.path.slice(document.path.lastIndexOf("/") + 1);
    const byModule = groupBy(bindings, ({ symbol }) => symbol.module);
    const byStage = groupBy(new Set([home, bindingModuleOf(home), ...byModule.keys()]), stageOf);
    return [...byStage].map(([stage, paths]) => {
      const path = stage === BINDING_STAGE ? bindingModuleOf(home) : derivedModuleOf(home, stage);
      const contents = contentsOf(stage, file);
      const parts = paths
        .filter((each) => each !== path)
        .map((each) => ({
          path: each,
          schema: document.path,
          description: `Some of the ${contents}.`,
          bindings: entryOf(byModule, each),
          forwards: [],
        }));
      const forwards = parts.map((part) => ({ kind: "all" as const, module: part.path }));
      const main = {
        path,
        schema: document.path,
        description: `The ${contents}.`,
        bindings: byModule.get(path) ?? [],
        forwards,
      };
      return { document, stage, main, parts };
    });
  });
}

function contentsOf(stage: number, file: string): string {
  if (stage === BINDING_STAGE) return `descriptors and root functions of ${file}`;
  return stage === 0 ? `classes and types of ${file}` : `classes of ${file} that derive from custom types`;
}
