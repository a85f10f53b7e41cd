export { code, typeOf, typeOnly, valueOf } from "./code.js";
export type { Code, CodeNode, ExportedSymbol } from "./code.js";
export { array, call, object, thunk } from "./expressions.js";
export type { ObjectEntry } from "./expressions.js";
export { memberAccess, propertyKey, regExpLiteral, stringLiteral } from "./literals.js";
export type {
  Declaration,
  FieldDeclaration,
  MethodDeclaration,
  Module,
  Parameter,
  PrintedFile,
  PrintOptions,
  Reexport,
} from "./module.js";
export { printModule } from "./print-module.js";
export { arrayType, intersection, objectType, union } from "./types.js";
export { fieldOf, typeCode, valueCode } from "./model-code.js";
export { modulesOf } from "./model-modules.js";
