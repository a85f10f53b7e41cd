// An entry of its own, so that the command line is read without loading the compiler.
export { commandTable, optionsByName } from "./table.js";
export type { Command, OptionDeclaration, Options } from "./table.js";
