import type { Component, SchemaSet } from "@xsdbind/frontend";
import { bindTypes } from "./bind/bind-types.js";
import { Definitions } from "./bind/definitions.js";
import { bindAnyRoot, bindElement } from "./bind/roots.js";
import { type Context, decide } from "./context.js";
import { bindBuiltins } from "./layout/builtins-module.js";
import { layOutModules, type Sourced } from "./layout/modules.js";
import type { Binding, BindingModel } from "./model.js";
import type { Surroundings } from "./options.js";

/** Decides what TypeScript a schema set becomes. */
export function mapSchemaSet(schemaSet: SchemaSet, surroundings: Surroundings): BindingModel {
  return bindModules(decide(schemaSet, surroundings));
}

export function bindModules(context: Context): BindingModel {
  const { schemaSet } = context;
  const definitions = new Definitions(context);
  const { generateXmlSchema, externXmlSchema } = context.options;
  const builtins = bindBuiltins(context, definitions);
  if (generateXmlSchema && !externXmlSchema) return { modules: builtins };
  const from = ({ document }: Component, bindings: readonly Binding[]): Sourced[] =>
    document ? bindings.map((binding) => ({ document, binding })) : [];
  const sourced = [
    ...[...bindTypes(context, definitions)].flatMap(([type, bindings]) => from(type, bindings)),
    ...schemaSet.elements.flatMap((element) => from(element, bindElement(context, definitions, element))),
  ];
  const anyRoot = bindAnyRoot(context, definitions);
  const model = layOutModules(context, sourced, [...anyRoot, ...definitions.shared.bindings]);
  return { ...model, modules: [...builtins, ...model.modules] };
}
