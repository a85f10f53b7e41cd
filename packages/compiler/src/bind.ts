import type { SchemaSet } from "@xsdbind/frontend";
import { type BindingModel, mapSchemaSet } from "@xsdbind/mapping";
import type { Compilation } from "./compilation.js";
import { customModuleFinder } from "./custom-modules.js";

/** The second stage: from the schemas' graph to the binding model. Undefined after an error. */
export function bind(schemaSet: SchemaSet, compilation: Compilation): BindingModel | undefined {
  compilation.host.progress?.(`mapping ${schemaSet.types.length} types`);
  const model = mapSchemaSet(schemaSet, {
    options: compilation.settings,
    optionsFor: (document) => compilation.settingsFor(document),
    customModuleOf: customModuleFinder(compilation),
    report: (diagnostic) => compilation.report(diagnostic),
    trace: (line) => compilation.trace.push(line),
  });
  return compilation.hasErrors ? undefined : model;
}
