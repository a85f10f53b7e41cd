export { type Code, code, typeOf, typeOnly, valueOf } from "./code/code.js";
export { call, object } from "./code/expressions.js";
export { memberAccess, stringLiteral } from "./code/literals.js";
export { intersection, objectType, union } from "./code/types.js";
export type { Declaration, FieldDeclaration, MethodDeclaration, Module, Parameter } from "./files/module.js";
export { printModule } from "./files/print-module.js";
export { fieldOf, typeCode, valueCode } from "./model/model-code.js";
export { modulesOf } from "./model/model-modules.js";
