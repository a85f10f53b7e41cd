import type { Context } from "../context.js";
import { builtinsModuleOf } from "../layout/module-paths.js";
import type { Binding, Forward, ModuleBinding } from "../model/model.js";
import { builtinSymbol } from "../model/runtime-symbols.js";
import { runtimeType } from "../model/type-expressions.js";
import type { Definitions } from "./definitions.js";

/** The module that holds the built-in types; undefined if they come straight from the runtime. */
export function findBuiltinsModule({ schemaSet, options }: Context): string | undefined {
  const input = options.generateXmlSchema
    ? schemaSet.documents.find(({ isRoot }) => isRoot)?.path
    : undefined;
  const file = options.externXmlSchema || input;
  return file && builtinsModuleOf(file, options);
}

/** The module of `--generate-xml-schema`: for each built-in simple type its descriptor, or its replacement. */
export function bindBuiltins(context: Context, definitions: Definitions): ModuleBinding[] {
  const path = definitions.builtinsModule;
  if (!path || !context.options.generateXmlSchema) return [];
  const bindings: Binding[] = [];
  const forwards: Forward[] = [];
  for (const [name, type] of context.schemaSet.builtinTypes) {
    if (type.kind !== "simpleType") continue;
    const symbol = builtinSymbol(name);
    if (context.customs.affects(type)) {
      bindings.push({
        kind: "constant",
        symbol: { name: symbol.name, module: path },
        doc: undefined,
        type: runtimeType("SimpleType"),
        value: definitions.replacementOf(type),
      });
    } else forwards.push({ kind: "named", symbol, typeOnly: false });
  }
  return [{ path, description: "The built-in types of XML Schema.", bindings, forwards }];
}
