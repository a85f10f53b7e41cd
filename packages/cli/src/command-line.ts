import { commandTable, optionsByName } from "@xsdbind/compiler/options";
import type { Command, OptionDeclaration, Options } from "@xsdbind/compiler/options";
import { Parser } from "yargs/helpers";
import { Failure } from "./failure.js";

/** What a command line asks for. */
export type Request =
  | { readonly kind: "help"; readonly command: Command | undefined }
  | { readonly kind: "version" }
  | { readonly kind: "command"; readonly schemas: readonly string[]; readonly options: Options };

/** An option of a command. */
export interface CommandOption extends OptionDeclaration {
  /** Its name in the API. */
  readonly name: string;
}

/** Words are kept as typed, and the word after an option is its value even if it starts with a dash. */
const literalParsing = {
  "boolean-negation": false,
  "camel-case-expansion": false,
  "dot-notation": false,
  "nargs-eats-options": true,
  "parse-numbers": false,
  "parse-positional-numbers": false,
  "short-option-groups": false,
};

/** A command's options, by their names on the command line without the dashes. */
export function optionsOf(command: Command): Map<string, CommandOption> {
  return new Map(
    [...optionsByName]
      .filter(([, option]) => option.commands.includes(command))
      .map(([name, option]) => [name.replace(/[A-Z]/g, "-$&").toLowerCase(), { ...option, name }]),
  );
}

/** Reads the words after the program's name. Throws a `Failure` that names the first wrong one. */
export function readCommandLine([first, ...rest]: readonly string[]): Request {
  if (first === "--version" || first === "version") return { kind: "version" };
  if (first === "--help" || first === "help") {
    return { kind: "help", command: rest[0] === undefined ? undefined : commandNamed(rest[0]) };
  }
  const command = commandNamed(first);
  const declared = optionsOf(command);
  const { _: schemas, help, version, ...given } = split(rest, declared);
  if (help) return { kind: "help", command };
  if (version) return { kind: "version" };

  const options: Record<string, unknown> = {};
  for (const [key, words] of Object.entries(given)) {
    const option = declared.get(key);
    if (option === undefined) {
      const dashes = rest.some((word) => word.startsWith(`-${key}`)) ? "-" : "--";
      throw new Failure(`unknown option '${dashes}${key}'; see 'xsdbind ${command} --help'`);
    }
    options[option.name] = valueFrom([words].flat().map(String), key, option);
  }
  if (schemas.length === 0) throw new Failure(`no schema file given; see 'xsdbind ${command} --help'`);
  return { kind: "command", schemas: schemas.map(String), options };
}

function isCommand(word: string): word is Command {
  return Object.hasOwn(commandTable, word);
}

function commandNamed(word: string | undefined): Command {
  if (word !== undefined && isCommand(word)) return word;
  const found = word === undefined ? "no command given" : `unknown command '${word}'`;
  throw new Failure(`${found}: expected ${Object.keys(commandTable).join(", ")}; see 'xsdbind --help'`);
}

/** Uses yargs's parser alone, since the table does the checking: a whole instance costs over a millisecond. */
function split(
  words: readonly string[],
  declared: ReadonlyMap<string, CommandOption>,
): ReturnType<typeof Parser> {
  const keys = [...declared.keys()];
  const takesValue = (key: string): boolean => declared.get(key)?.value.placeholder !== undefined;
  const { argv, error } = Parser.detailed([...words], {
    configuration: literalParsing,
    string: keys.filter(takesValue),
    boolean: ["help", "version", ...keys.filter((key) => !takesValue(key))],
    narg: Object.fromEntries(keys.map((key) => [key, takesValue(key) ? 1 : 0])),
  });
  if (error === null) return argv;
  throw new Failure(
    error.message
      .replace(/^Not enough arguments following: (.*)/, "missing value for option '--$1'")
      .replace(/^Argument unexpected for: (.*)/, "option '--$1' takes no value"),
  );
}

function valueFrom(words: readonly string[], key: string, { value }: CommandOption): unknown {
  return words
    .map((word): unknown => {
      const parsed = value.parse(word);
      if (parsed !== undefined) return parsed;
      throw new Failure(`invalid value '${word}' for option '--${key}': expected ${value.placeholder}`);
    })
    .reduce((earlier, later) => value.merge?.(earlier, later) ?? later);
}
