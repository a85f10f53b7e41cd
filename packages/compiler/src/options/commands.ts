/** The commands, each with what it does. */
export const commandTable = {
  tree: "Generate typed classes, with functions that parse and serialize them",
  parser: "Generate parser skeletons, whose callbacks receive a document as it is read",
  validate: "Check documents against schemas, in constant memory",
  convert: "Turn an XML document into JSON, or that JSON back into XML",
  query: "Print what an XPath 1.0 expression selects in a document",
} as const;

/** The name of a command. */
export type Command = keyof typeof commandTable;

/** A command that generates code. */
export type GeneratorCommand = "tree" | "parser";

/** A command that works on documents, with its schemas in memory. */
export type DocumentCommand = Exclude<Command, GeneratorCommand>;

/** The commands that generate code. */
export const generatorCommands: readonly GeneratorCommand[] = ["tree", "parser"];
export const documentCommands: readonly DocumentCommand[] = ["validate", "convert", "query"];

/** The names of all commands. */
export const commands: readonly Command[] = [...generatorCommands, ...documentCommands];

/** Whether a word names a command that generates code. */
export function isGeneratorCommand(command: string): command is GeneratorCommand {
  return generatorCommands.some((each) => each === command);
}
