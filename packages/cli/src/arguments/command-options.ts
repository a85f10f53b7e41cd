import {
  commandTable,
  documentOptions,
  optionsByName,
  optionsFile,
  spellingOf,
} from "@xsdbind/compiler/options";
import type { Command, OptionDeclaration } from "@xsdbind/compiler/options";

/** An option as the command line knows it. */
export interface CommandOption extends OptionDeclaration {
  /** Its name in the API. */
  readonly name: string;
  /** With the dashes. */
  readonly spelling: string;
  /** Without them, as yargs knows it. */
  readonly key: string;
}

/** The options of all commands, by their spelling. */
export const optionsBySpelling: ReadonlyMap<string, CommandOption> = new Map(
  [
    ["optionsFile", optionsFile] as const,
    ...optionsByName,
    ...Object.entries<OptionDeclaration>(documentOptions),
  ].map(([name, option]) => {
    const spelling = spellingOf(name);
    return [spelling, { ...option, name, spelling, key: spelling.slice(2) }];
  }),
);

/** The options that a command takes, in the order of the table. */
export function optionsOf(command: Command): CommandOption[] {
  return [...optionsBySpelling.values()].filter((option) => option.commands.includes(command));
}

/** The option of any command that a word such as `--output-dir` or `-o` names. */
export function optionSpelled(word: string): CommandOption | undefined {
  return (
    optionsBySpelling.get(word) ??
    [...optionsBySpelling.values()].find(({ short }) => short && word === `-${short}`)
  );
}

/** A command's name, and the others that it answers to. */
export function namesOf(command: Command): string[] {
  return [command, ...(commandTable[command].aliases ?? [])];
}
