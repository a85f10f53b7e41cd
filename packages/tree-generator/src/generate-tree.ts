import { type Binding, type BindingModel, type RootFunctionBinding, runtimeSymbol } from "@xsdbind/mapping";
import {
  call,
  code,
  type Declaration,
  type Module,
  modulesOf,
  typeCode,
  typeOf,
  valueOf,
} from "@xsdbind/printer";
import { declareClass } from "./class-declaration.js";

/** The modules of the tree mapping: classes, their literal forms, descriptors and root functions. */
export function generateTree(model: BindingModel): Module[] {
  return modulesOf(model, declare, ["init", "_init", "given", "input", "value", "options"]);
}

function declare(binding: Binding): Declaration | undefined {
  if (binding.kind === "class") return declareClass(binding);
  return binding.kind === "parser" || binding.kind === "serializer"
    ? declareRootFunction(binding)
    : undefined;
}

function declareRootFunction({
  kind,
  symbol,
  doc,
  descriptor,
  type,
  defaultOptions,
}: RootFunctionBinding): Declaration {
  const reads = kind === "parser";
  const subject = reads
    ? { name: "input", type: typeOf(runtimeSymbol("XmlInput")) }
    : { name: "value", type: typeCode(type) };
  const options = {
    name: "options",
    type: typeOf(runtimeSymbol(reads ? "ParseOptions" : "SerializeOptions")),
    optional: true,
  };
  const defaults = Object.entries(defaultOptions ?? {}).map(([name, value]) => `${name}: ${value}`);
  const work = call(valueOf(runtimeSymbol(reads ? "parse" : "serialize")), [
    valueOf(descriptor),
    subject.name,
    defaults.length > 0 ? `{ ${defaults.join(", ")}, ...${options.name} }` : options.name,
  ]);
  return {
    kind: "function",
    name: symbol.name,
    exported: true,
    doc,
    parameters: [subject, options],
    returns: reads ? typeCode(type) : "string",
    body: [code`return ${work}`],
  };
}
