import { type Command, commands, commandTable } from "@xsdbind/compiler/options";
import type { Argv, Options as YargsOptions } from "yargs";
import { type CommandOption, optionsOf } from "../arguments/command-options.js";
import { explanationOf, purpose, usage } from "./outline.js";

/** What a newcomer needs, in the order in which the need arises. */
const commonOptions = [
  "schema",
  "root",
  "optional",
  "seed",
  "to",
  "format",
  "namespace",
  "unknown",
  "followHints",
  "outputDir",
  "target",
  "importExtension",
  "rootElement",
  "customType",
  "customModule",
  "filePerType",
  "locationMap",
  "fetch",
  "check",
  "watch",
  "optionsFile",
  "typeMap",
  "generatePrintImpl",
];
const PAGE_WIDTH = 110;

/** A method of yargs that its published types lack. */
interface UsageConfigurable {
  usageConfiguration(configuration: { "hide-types": boolean }): Argv;
}

/** Gives yargs the text around the program's list of commands. */
export function describeProgram(program: Argv): Argv {
  const examples = commands.flatMap((command) => examplesOf(command).slice(0, 1));
  return (program as Argv & UsageConfigurable)
    .usageConfiguration({ "hide-types": true })
    .wrap(Math.min(program.terminalWidth() || PAGE_WIDTH, PAGE_WIDTH))
    .usage(opening(usage, purpose, examples))
    .epilogue("'xsdbind help COMMAND' lists the options of a command.");
}

/** Adds the common options of `tree` to the program's own help. */
export function listCommonOptions(program: Argv): void {
  for (const option of commonOf(optionsOf("tree"))) {
    program.option(option.key, { ...helpFor(option), group: "Common options of 'tree':" });
  }
}

/** Gives yargs the text around a command's options. Call it before they are added, so that the common ones lead. */
export function describeCommand(program: Argv, command: Command): void {
  const { summary, operands } = commandTable[command];
  const options = optionsOf(command);
  const hasInert = options.some(({ inert }) => inert);
  program
    .usage(opening(`${command} [OPTION...] ${operands}`, summary, examplesOf(command)))
    .group(
      commonOf(options).map(({ key }) => key),
      "Common options:",
    )
    .epilogue(
      hasInert
        ? "'xsdbind man' also covers options files, options for one schema, and the options of CodeSynthesis XSD that are accepted but change nothing."
        : "'xsdbind man' also covers options files.",
    );
}

/** How an option stands in the help. yargs has no place for a placeholder, so it leads the description. */
export function helpFor(option: CommandOption): YargsOptions {
  if (option.inert) return { hidden: true };
  const { placeholder } = option.value;
  return {
    ...(option.short && { alias: option.short }),
    description: (placeholder === undefined ? "" : `${placeholder}: `) + explanationOf(option),
    ...(!commonOptions.includes(option.name) && { group: `${option.group}:` }),
  };
}

function commonOf(options: readonly CommandOption[]): CommandOption[] {
  return commonOptions.flatMap((name) => options.filter((option) => option.name === name));
}

function examplesOf(command: Command): string[] {
  return commandTable[command].examples.map((words) => `xsdbind ${command} ${words}`);
}

/** yargs would print its own examples last, after every option. */
function opening(synopsis: string, summary: string, examples: readonly string[]): string {
  return [`Usage: xsdbind ${synopsis}`.trim(), summary, ["Examples:", ...examples].join("\n")].join("\n\n");
}
