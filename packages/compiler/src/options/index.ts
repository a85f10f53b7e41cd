// An entry of its own, so that the command line is read without loading the compiler.
export { nearestName } from "@xsdbind/datatypes";
export { spellingOf } from "./declaration.js";
export { commandTable, commands, generatorCommands, isGeneratorCommand } from "./commands.js";
export type { OptionDeclaration } from "./declaration.js";
export type { Command, DocumentCommand, GeneratorCommand } from "./commands.js";
export { type DocumentOptions, documentOptions } from "./documents.js";
export { optionsFile } from "./options-file.js";
export { optionsByName } from "./table.js";
export type { Options } from "./table.js";
export { isFileList } from "./file-list-form.js";
