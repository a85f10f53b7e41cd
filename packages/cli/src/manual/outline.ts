import { commandTable, commands, generatorCommands } from "@xsdbind/compiler/options";
import { type CommandOption, namesOf, optionsBySpelling } from "../arguments/command-options.js";

export const usage = "COMMAND [OPTION...] FILE...";

export const shells = ["bash", "zsh", "fish"] as const;

/** A shell that there is a completion script for. */
export type Shell = (typeof shells)[number];

interface PrintingCommand {
  readonly name: string;
  readonly operand?: {
    readonly name: string;
    readonly choices: readonly string[];
    readonly isRequired?: true;
  };
  readonly summary: string;
}

/** The commands that only print something. */
export const printingCommands: readonly PrintingCommand[] = [
  {
    name: "help",
    operand: { name: "command", choices: commands },
    summary: "Show the help, or the options of a command",
  },
  { name: "version", summary: "Show the version" },
  {
    name: "completion",
    operand: { name: "shell", choices: shells, isRequired: true },
    summary: "Print a completion script for bash, zsh or fish",
  },
  { name: "man", summary: "Print the manual page" },
];

export const purpose = "Compile XML Schema to TypeScript";

/** The options of all commands. */
export const allOptions: readonly CommandOption[] = [...optionsBySpelling.values()];

/** Every command as it is typed, with what it does. */
export const commandEntries: readonly { synopsis: string; summary: string }[] = [
  ...commands.map((name) => ({ synopsis: namesOf(name).join(", "), summary: commandTable[name].summary })),
  ...printingCommands.map(({ name, operand, summary }) => ({
    synopsis: `${name} ${name === "help" ? "[COMMAND]" : (operand?.choices.join("|") ?? "")}`.trim(),
    summary,
  })),
];

/** Options under their headings, in the order of the table. */
export function sectionsOf(options: readonly CommandOption[]): Map<string, CommandOption[]> {
  const sections = new Map<string, CommandOption[]>();
  for (const option of options) sections.set(option.group, [...(sections.get(option.group) ?? []), option]);
  return sections;
}

export function synopsisOf({ short, spelling, value }: CommandOption): string {
  const names = short === undefined ? spelling : `-${short}, ${spelling}`;
  return value.placeholder === undefined ? names : `${names} ${value.placeholder}`;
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
      "Options and schemas come in any order, and `--` ends the options. A value follows its option as the next word, even if it starts with a dash, or after `=`. If an option that is not repeatable is given twice, the last value wins. `-h` or `--help` shows the help, and `-v` or `--version` the version.",
      "A schema or a document can be a pattern such as `schemas/**/*.xsd`, which stands for the files that it matches, in the order of their names. Put it in double quotes, and it means the same in every shell and in npm scripts on Windows. The name of an existing file is never taken for a pattern.",
    ],
  },
  {
    title: "Working on documents",
    paragraphs: [
      "`validate`, `convert`, `query` and `sample` load the schemas of `--schema` in memory and generate nothing. A document named `-` is standard input. With a WSDL as the schema, a document can be a SOAP envelope.",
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
    paragraphs: [
      "Put the line for your shell into its start-up file. The script calls `xsdbind`, which must be on the `PATH`. Bash must be version 4 or later.",
    ],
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
