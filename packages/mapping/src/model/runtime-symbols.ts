// What generated code imports from the runtime.
import { upperFirst } from "../names/words.js";
import type { ModuleSymbol } from "./model.js";

/** The specifier that generated code imports the runtime by. */
export const RUNTIME_MODULE = "xsdbind/runtime/v1";

/** An export of the runtime's entry for generated code. */
export function runtimeSymbol(name: string): ModuleSymbol {
  return { name, module: RUNTIME_MODULE, external: true };
}

/** The specifier that generated code imports assertions and type alternatives by. */
export const XPATH_MODULE = "xsdbind/runtime/v1/xpath";

/** The descriptor of a built-in simple type. */
export function builtinSymbol(name: string): ModuleSymbol {
  return runtimeSymbol(`xs${upperFirst(name)}`);
}
