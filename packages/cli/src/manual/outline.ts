import { type Command, commandTable, commands, generatorCommands } from "@xsdbind/compiler/options";
import { namesOf, printingCommands } from "../arguments/command-line.js";
import { type CommandOption, optionsBySpelling } from "../arguments/command-options.js";

export const usage = "COMMAND [OPTION...] FILE...";

/** What follows the options of each command. */
export const operandsOf: Readonly<Record<Command, string>> = {
  tree: "SCHEMA...",
  parser: "SCHEMA...",
  validate: "DOCUMENT...",
  convert: "DOCUMENT",
  query: "XPATH DOCUMENT",
};

export const purpose = "Compile XML Schema to TypeScript";

/** The options of all commands. */
export const allOptions: readonly CommandOption[] = [...optionsBySpelling.values()];

/** Every command as it is typed, with what it does. */
export const commandEntries: readonly { synopsis: string; summary: string }[] = [
  ...commands.map((name) => ({ synopsis: namesOf(name).join(", "), summary: commandTable[name] })),
  ...printingCommands.map(({ name, operands, summary }) => ({
    synopsis: `${name} ${name === "help" ? "[COMMAND]" : operands.join("|")}`.trim(),
    summary,
  })),
];

/** Options under their headings, in the order of the table. */
export function sectionsOf(options: readonly CommandOption[]): Map<string, CommandOption[]> {
  const sections = new Map<string, CommandOption[]>();
  for (const option of options) sections.set(option.group, [...(sections.get(option.group) ?? []), option]);
  return sections;
}

export function synopsisOf({ spelling, value }: CommandOption): string {
  return value.placeholder === undefined ? spelling : `${spelling} ${value.placeholder}`;
}

/** The description, with the default or a note that the option can be repeated. */
export function explanationOf({ description, value, default: fallback }: CommandOption): string {
  if (value.merge) return `${description} (repeatable)`;
  const isShown = typeof fallback === "string" && fallback.trim() !== "";
  return isShown ? `${description} (default: ${fallback})` : description;
}

/** The explanation for a page that covers all commands. */
export function explanationWithCommand(option: CommandOption): string {
  const isUsual = generatorCommands.every((command) => option.commands.includes(command));
  const prefix = isUsual ? "" : `For ${option.commands.join(", ")}: `;
  return prefix + explanationOf(option);
}

/** What the table cannot say. Code stands between backticks. */
export const topics: readonly { title: string; paragraphs: readonly string[]; example?: string }[] = [
  {
    title: "Arguments",
    paragraphs: [
      "Options and schemas come in any order, and `--` ends the options. A value follows its option as the next word, even if it starts with a dash, or after `=`. If an option that is not repeatable is given twice, the last value wins.",
    ],
  },
  {
    title: "Working on documents",
    paragraphs: [
      "`validate`, `convert` and `query` load the schemas of `--schema` in memory and generate nothing. A document named `-` is standard input.",
      `Of the options of the generators, they take ${allOptions
        .filter((option) => option.commands.length === commands.length)
        .map(({ spelling }) => `\`${spelling}\``)
        .join(", ")}.`,
    ],
    example:
      "xsdbind validate --schema orders.xsd a.xml b.xml\nxsdbind convert --schema orders.xsd --to json a.xml\nxsdbind query --schema orders.xsd 'count(//o:line)' a.xml",
  },
  {
    title: "Options files",
    paragraphs: [
      "`--options-file FILE` stands for the arguments in the file. Each line holds an option with its value, a schema, or a brace of a group. Blank lines and lines that start with `#` are skipped. The file is in UTF-8, or in UTF-16 with a byte order mark.",
      "The value is the whole rest of the line, less one pair of quotes around it. A quote at one end only is an error. An options file that is named in another is found relative to that one; all other paths are relative to the working directory.",
    ],
    example: `# library.options\n--output-dir src/generated\n--prologue '// Licence: "MIT"'\nschemas/library.xsd`,
  },
  {
    title: "Options for one schema",
    paragraphs: [
      "Options in `{ ... }+` before a schema, or in `+{ ... }` after it, are for that schema. That serves the root-element options, prologues and epilogues; any other option applies to the whole run, with a warning if several schemas are named. `{ ... }` makes several schemas one. Each brace is a word of its own. For a brace as a value or a file name, put a backslash before it, as in `\\}`, and quote that for the shell.",
    ],
    example:
      "xsdbind tree { --root-element order }+ order.xsd\nxsdbind tree order.xsd +{ --root-element order }\nxsdbind tree { --root-element-none }+ { types.xsd units.xsd } order.xsd",
  },
  {
    title: "Shell completion",
    paragraphs: ["Put the line for your shell into its start-up file."],
    example:
      'eval "$(xsdbind completion bash)"\neval "$(xsdbind completion zsh)"  # after compinit\nxsdbind completion fish | source',
  },
  {
    title: "Exit status",
    paragraphs: [
      "0 on success, with or without warnings, and 1 for every failure. Diagnostics go to standard error.",
    ],
  },
];
