import { documentOptions, optionsByName, optionsFile, spellingOf } from "@xsdbind/compiler/options";
import type { Command, OptionDeclaration } from "@xsdbind/compiler/options";

/** An option as the command line knows it. */
export interface CommandOption extends OptionDeclaration {
  /** Its name in the API. */
  readonly name: string;
  /** With the dashes. */
  readonly spelling: string;
}

/** The options of all commands, by their spelling. */
export const optionsBySpelling: ReadonlyMap<string, CommandOption> = new Map(
  [
    ["optionsFile", optionsFile] as const,
    ...optionsByName,
    ...Object.entries<OptionDeclaration>(documentOptions),
  ].map(([name, option]) => {
    const spelling = spellingOf(name);
    return [spelling, { ...option, name, spelling }];
  }),
);

/** The options that a command takes, in the order of the table. */
export function optionsOf(command: Command): CommandOption[] {
  return [...optionsBySpelling.values()].filter((option) => option.commands.includes(command));
}
