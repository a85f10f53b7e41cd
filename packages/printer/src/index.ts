export { code, typeOf, typeOnly, valueOf } from "./code/code.js";
export type { Code, CodeNode, ExportedSymbol } from "./code/code.js";
export { array, call, object, thunk } from "./code/expressions.js";
export type { ObjectEntry } from "./code/expressions.js";
export { memberAccess, propertyKey, regExpLiteral, stringLiteral } from "./code/literals.js";
export type {
  Declaration,
  FieldDeclaration,
  MethodDeclaration,
  Module,
  Parameter,
  PrintedFile,
  PrintOptions,
  Reexport,
} from "./files/module.js";
export { printModule } from "./files/print-module.js";
export { arrayType, intersection, objectType, union } from "./code/types.js";
export { fieldOf, typeCode, valueCode } from "./model/model-code.js";
export { modulesOf } from "./model/model-modules.js";
