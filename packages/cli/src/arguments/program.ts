import { type Command, commands, commandTable } from "@xsdbind/compiler/options";
import yargs, { type Argv, type Options as YargsOptions } from "yargs";
import manifest from "../../../../package.json" with { type: "json" };
import { describeCommand, describeProgram, helpFor, listCommonOptions } from "../manual/help.js";
import { printingCommands } from "../manual/outline.js";
import { type CommandOption, optionsOf } from "./command-options.js";

/** What yargs makes of some words. */
export type Reading =
  | { readonly kind: "command"; readonly command: Command; readonly options: Record<string, unknown> }
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "refused"; readonly reason: string };

type OptionFilter = (option: CommandOption) => boolean;

/** Words are taken as they are typed. */
const parserConfiguration = {
  "boolean-negation": false,
  "camel-case-expansion": false,
  "dot-notation": false,
  "parse-numbers": false,
  "parse-positional-numbers": false,
};

/**
 * Has yargs read the words. It prints nothing and never exits; an instance keeps state, so each call has its own.
 *
 * @param isNeeded - Which options to declare. Declaring them all takes yargs longer than the reading.
 */
export function readWithYargs(words: readonly string[], isNeeded: OptionFilter = () => true): Reading {
  let reading: Reading = { kind: "text", text: "" };
  try {
    const program = programFor(isNeeded, (found) => (reading = found));
    if (words[0] === "--help") listCommonOptions(program);
    program.parseSync([...words], {}, (_error, _values, text) => {
      if (text !== "") reading = { kind: "text", text: `${text}\n` };
    });
    return reading;
  } catch (error) {
    return { kind: "refused", reason: error instanceof Error ? error.message : String(error) };
  }
}

function programFor(isNeeded: OptionFilter, found: (reading: Reading) => void): Argv {
  const program = yargs()
    .scriptName("xsdbind")
    .parserConfiguration(parserConfiguration)
    .detectLocale(false)
    .strict()
    .demandCommand()
    .fail(false)
    .help("help", "Show the help")
    .version("version", "Show the version", manifest.version)
    .alias({ help: "h", version: "v" });
  for (const command of commands) {
    const { aliases = [], summary } = commandTable[command];
    const options = optionsOf(command).filter(isNeeded);
    program.command(
      [command, ...aliases],
      summary,
      (inner) => {
        describeCommand(inner, command);
        for (const option of options) inner.option(option.key, declarationOf(option));
      },
      (values) => {
        const entries = Object.entries(values).flatMap(([key, value]) =>
          options.filter((option) => option.key === key).map(({ name }) => [name, value]),
        );
        found({ kind: "command", command, options: Object.fromEntries(entries) });
      },
    );
  }
  // These have no handler, since they ignore whatever follows their operand, which yargs would refuse.
  for (const { name, operand, summary } of printingCommands) {
    program.command(
      operand ? `${name} ${operand.isRequired ? `<${operand.name}>` : `[${operand.name}]`}` : name,
      summary,
      (inner) =>
        void (operand && inner.positional(operand.name, { type: "string", choices: operand.choices })),
    );
  }
  return describeProgram(program);
}

function declarationOf(option: CommandOption): YargsOptions {
  const { placeholder, choices } = option.value;
  return {
    ...helpFor(option),
    ...(choices && { choices }),
    ...(placeholder === undefined
      ? { type: "boolean", nargs: 0 }
      : { type: "string", nargs: 1, coerce: (words: string | string[]) => valueOf([words].flat(), option) }),
  };
}

/** Every occurrence is checked, even one that a later one replaces. */
function valueOf(words: readonly string[], { value, spelling }: CommandOption): unknown {
  return words
    .map((word) => {
      const parsed = value.parse(word);
      if (parsed === undefined)
        throw new Error(`invalid value '${word}' for option '${spelling}': expected ${value.placeholder}`);
      const fault = value.faultIn?.(parsed);
      if (fault !== undefined) throw new Error(`option '${spelling}': ${fault}`);
      return parsed;
    })
    .reduce((earlier, later) => value.merge?.(earlier, later) ?? later);
}
