import type { Component } from "@xsdbind/frontend";
import type { Context } from "../context.js";
import { layOutModules, type Sourced } from "../layout/modules.js";
import type { Binding, BindingModel } from "../model/model.js";
import { bindAnyRoot } from "./bind-any-root.js";
import { bindElement } from "./bind-element.js";
import { bindServices } from "./bind-services.js";
import { bindTypes } from "./bind-types.js";
import { bindBuiltins } from "./builtins-module.js";
import { Definitions } from "./definitions.js";
import { JsonTypes } from "./json-types.js";

/** States the decisions as bindings, sorted into modules. */
export function bindModules(context: Context): BindingModel {
  const { schemaSet } = context;
  const definitions = new Definitions(context);
  const { generateXmlSchema, externXmlSchema } = context.options;
  const builtins = bindBuiltins(context, definitions);
  if (generateXmlSchema && !externXmlSchema) return { modules: builtins };
  const { elements, wrappers } = context.synthetic;
  const synthetic = new Set<Component>([...elements, ...wrappers.map(({ type }) => type)]);
  const from = (component: Component, bindings: readonly Binding[]): Sourced[] => {
    const { document } = component;
    const isSynthetic = synthetic.has(component);
    return document ? bindings.map((binding) => ({ document, binding, isSynthetic })) : [];
  };
  const json = context.options.jsonTypes ? new JsonTypes(context) : undefined;
  const sourced = [
    ...[...bindTypes(context, definitions, json)].flatMap(([type, bindings]) => from(type, bindings)),
    ...[...schemaSet.elements, ...elements].flatMap((element) =>
      from(element, bindElement(context, definitions, element, json)),
    ),
  ];
  const anyRoot = bindAnyRoot(context, definitions, json);
  const model = layOutModules(
    context,
    sourced,
    [...anyRoot, ...definitions.shared.bindings],
    bindServices(context),
  );
  return { ...model, modules: [...builtins, ...model.modules] };
}
