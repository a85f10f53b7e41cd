import type { SchemaSet } from "@xsdbind/frontend";
import { mapSchemaSet, mapSkeletons, type SkeletonModel } from "@xsdbind/mapping";
import { generateDriver, generateImplementation, generateSkeletons } from "@xsdbind/parser-generator";
import type { Module } from "@xsdbind/printer";
import { generateTree } from "@xsdbind/tree-generator";
import type { Compilation } from "../compilation.js";
import type { GeneratorCommand } from "../options/commands.js";
import { surroundingsOf } from "./surroundings.js";
import { loadTypeMap, reportIdleRules } from "./type-maps.js";

/** What a generator makes. */
interface Generated {
  readonly modules: readonly Module[];
  /** Starting points, which the user goes on to edit. */
  readonly samples: readonly Module[];
}

type Generator = (schemaSet: SchemaSet, compilation: Compilation) => Generated | undefined;

/** The second stage, by command: from the schemas' graph to modules. Undefined after an error. */
export const generators: Readonly<Record<GeneratorCommand, Generator>> = { tree, parser };

function tree(schemaSet: SchemaSet, compilation: Compilation): Generated | undefined {
  const model = mapSchemaSet(schemaSet, surroundingsOf(compilation));
  return compilation.hasErrors ? undefined : { modules: generateTree(model), samples: [] };
}

function parser(schemaSet: SchemaSet, compilation: Compilation): Generated | undefined {
  const { settings } = compilation;
  const typeMap = loadTypeMap(compilation);
  if (compilation.hasErrors) return undefined;
  const model = mapSkeletons(schemaSet, surroundingsOf(compilation), {
    typeSuffix: settings.skelTypeSuffix,
    fileSuffix: settings.skelFileSuffix,
    validates: !settings.suppressValidation,
    mappedTypeOf: (namespace, name) => typeMap.mappedTypeOf(namespace, name),
  });
  reportIdleRules(typeMap, compilation);
  if (settings.generateTestDriver && model.roots.length === 0) {
    compilation.fail(
      "no-root",
      "--generate-test-driver needs a global element that can be a root; found none",
    );
  }
  if (compilation.hasErrors) return undefined;
  return { modules: generateSkeletons(model), samples: samplesOf(model, compilation) };
}

function samplesOf(model: SkeletonModel, { settings }: Compilation): Module[] {
  const style = settings.generatePrintImpl ? "print" : settings.generateNoopImpl ? "noop" : undefined;
  return [
    ...(style ? generateImplementation(model, style, settings) : []),
    ...(settings.generateTestDriver ? [generateDriver(model, settings)] : []),
  ];
}
