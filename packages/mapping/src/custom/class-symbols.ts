import type { ComplexTypeComponent } from "@xsdbind/frontend";
import type { Context } from "../context.js";
import type { ModuleSymbol } from "../model/model.js";

/** The class that parsing creates and that other types refer to: the user's, if there is one. */
export function instanceClassOf(context: Context, type: ComplexTypeComponent): ModuleSymbol {
  const { customs, symbols } = context;
  const usual = symbols.get(type, "type");
  const custom = customs.classes.get(type);
  return custom ? customs.exported(custom.exportName ?? usual.name, type) : generatedClassOf(context, type);
}

export function generatedClassOf({ symbols }: Context, type: ComplexTypeComponent): ModuleSymbol {
  return symbols.find(type, "class") ?? symbols.get(type, "type");
}
