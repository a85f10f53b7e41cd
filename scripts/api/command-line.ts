import { commands } from "../../packages/compiler/src/options/index.js";
import { type CommandOption, namesOf, optionsOf } from "../../packages/cli/src/arguments/command-options.js";
import { commandEntries, explanationOf, synopsisOf } from "../../packages/cli/src/manual/outline.js";

function lineOf(option: CommandOption): string {
  if (option.inert) return option.spelling;
  return [
    synopsisOf(option),
    ...(explanationOf(option).match(/\((?:default: .*?|repeatable)\)/g) ?? []),
  ].join(" ");
}

/** The commands and their options with values and defaults, including those that the help leaves out. */
export function reportCommandLine(): string {
  const sections = commandEntries.map(({ synopsis }) => {
    const command = commands.find((each) => namesOf(each).join(", ") === synopsis);
    const lines = command === undefined ? [] : optionsOf(command).map(lineOf).sort();
    return [synopsis, ...lines].join("\n  ");
  });
  return `${sections.join("\n\n")}\n`;
}
