// An entry of its own, so that the command line is read without loading the compiler.
export { nearestName } from "@xsdbind/datatypes";
export { commands, commandTable, generatorCommands, isGeneratorCommand } from "./commands.js";
export type { Command, DocumentCommand, GeneratorCommand } from "./commands.js";
export { type OptionDeclaration, spellingOf } from "./declaration.js";
export { type DocumentOptions, documentOptions } from "./documents.js";
export { isFileList } from "./file-list-form.js";
export { optionsFile } from "./options-file.js";
export { type Options, optionsByName } from "./table.js";
