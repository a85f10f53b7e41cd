/** All that is known about one command, but for its options, which name it themselves. */
export interface CommandDeclaration {
  readonly summary: string;
  /** The other names that it answers to. */
  readonly aliases?: readonly string[];
  /** What follows its options, as the help shows it. */
  readonly operands: string;
  /** The words after its name in a few typical calls. */
  readonly examples: readonly string[];
}

const declarations = {
  tree: {
    summary: "Generate typed classes, with functions that parse and serialize them",
    aliases: ["generate", "cxx-tree"],
    operands: "SCHEMA...",
    examples: [
      "-o src/orders orders.xsd",
      '-o src/generated --target js "schemas/*.xsd"',
      "-o src/shop shop.wsdl",
    ],
  },
  parser: {
    summary: "Generate parser skeletons, whose callbacks receive a document as it is read",
    aliases: ["cxx-parser"],
    operands: "SCHEMA...",
    examples: [
      "-o src/orders orders.xsd",
      "-o src/orders --generate-print-impl --generate-test-driver orders.xsd",
    ],
  },
  validate: {
    summary: "Check documents against schemas, in constant memory",
    operands: "DOCUMENT...",
    examples: ["--schema orders.xsd order.xml", '--schema orders.xsd --format json "inbox/**/*.xml"'],
  },
  convert: {
    summary: "Turn an XML document into JSON, or that JSON back into XML",
    operands: "DOCUMENT",
    examples: ["--schema orders.xsd --to json order.xml", "--schema orders.xsd --to xml order.json"],
  },
  query: {
    summary: "Print what an XPath 1.0 expression selects in a document",
    operands: "XPATH DOCUMENT",
    examples: [
      '--schema orders.xsd "count(//o:line)" order.xml',
      '--schema orders.xsd --namespace x=urn:orders "//x:line[1]" order.xml',
    ],
  },
  sample: {
    summary: "Print a valid document for a schema",
    operands: "",
    examples: [
      "--schema orders.xsd",
      "--schema orders.xsd --root orders --optional --to ts",
      "--schema shop.wsdl --operation total",
    ],
  },
} satisfies Record<string, CommandDeclaration>;

/** The name of a command. */
export type Command = keyof typeof declarations;

/** Every command. The parser, the help, completion and the manual all derive from this table. */
export const commandTable: Readonly<Record<Command, CommandDeclaration>> = declarations;

/** A command that generates code. */
export type GeneratorCommand = "tree" | "parser";

/** A command that works on documents, with its schemas in memory. */
export type DocumentCommand = Exclude<Command, GeneratorCommand>;

/** The commands that generate code. */
export const generatorCommands: readonly GeneratorCommand[] = ["tree", "parser"];
export const documentCommands: readonly DocumentCommand[] = ["validate", "convert", "query", "sample"];

/** The names of all commands. */
export const commands: readonly Command[] = [...generatorCommands, ...documentCommands];

/** Whether a word names a command that generates code. */
export function isGeneratorCommand(command: string): command is GeneratorCommand {
  return generatorCommands.some((each) => each === command);
}
