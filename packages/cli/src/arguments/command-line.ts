import {
  type DocumentCommand,
  type DocumentOptions,
  type GeneratorCommand,
  isGeneratorCommand,
  type Options,
} from "@xsdbind/compiler/options";
import { Failure } from "../failure.js";
import { COMPLETION_OPTION, completions, completionScript } from "../manual/completion.js";
import { manPage } from "../manual/man-page.js";
import { printingCommands, type Shell, shells } from "../manual/outline.js";
import { groupArguments, type SchemaArgument } from "./groups.js";
import type { FileListener } from "./options-file.js";
import { readWithYargs } from "./program.js";
import { commandFailure, readOptions } from "./read-options.js";
import { type ArgumentToken, scanArguments } from "./scanner.js";
import { failureAt, type Word } from "./word.js";

/** A command that only prints something. */
export interface PrintingRequest {
  readonly kind: "print";
  readonly text: string;
}

/** A command that generates code. */
export interface GenerateRequest {
  readonly kind: "generate";
  readonly command: GeneratorCommand;
  readonly options: Options;
  readonly schemas: readonly SchemaArgument[];
}

/** A command that works on documents. */
export interface DocumentRequest {
  readonly kind: "documents";
  readonly command: DocumentCommand;
  readonly options: Options & DocumentOptions;
  readonly operands: readonly string[];
}

/** These options end the reading wherever they stand, and in a command's place they are that command. */
const printingOptions: ReadonlyMap<string, string> = new Map([
  ["--help", "help"],
  ["-h", "help"],
  ["--version", "version"],
  ["-v", "version"],
]);

/** Reads the words after the program's name. Throws a `Failure` that names the first wrong one. */
export function readCommandLine(
  argv: readonly string[],
  beforeReading?: FileListener,
): PrintingRequest | GenerateRequest | DocumentRequest {
  const asking = shells.find((shell) => argv[0] === `${COMPLETION_OPTION}=${shell}`);
  if (asking) return { kind: "print", text: completions(asking, argv.slice(1)) };

  const scanner = scanArguments(argv, beforeReading);
  const name = nameIn(scanner.next().value);
  if (name === undefined) throw commandFailure(name);
  const printing = printingCommands.find((each) => each.name === name.text);
  if (printing) {
    return { kind: "print", text: printedBy(name.text, printing.operand && nameIn(scanner.next().value)) };
  }

  const tokens: ArgumentToken[] = [];
  let ending: string | undefined;
  for (const token of scanner) {
    if ((ending = printingCommandOf(token))) break;
    tokens.push(token);
  }
  const given = tokens.filter((token) => token.kind === "option");
  const { command, options } = readOptions(name, given);
  if (ending) return { kind: "print", text: textFrom([command, `--${ending}`]) };

  if (isGeneratorCommand(command)) {
    const grouped = groupArguments(tokens, (some) =>
      some.length === given.length ? options : readOptions(name, some).options,
    );
    if (grouped.schemas.length === 0)
      throw new Failure(`no schema file given; see 'xsdbind ${command} --help'`);
    return { kind: "generate", command, ...grouped };
  }
  const brace = tokens.find(({ kind }) => kind !== "option" && kind !== "operand");
  if (brace) throw failureAt(brace.origin, `unexpected '${brace.kind}': '${command}' takes no groups`);
  const operands = tokens.flatMap((token) => (token.kind === "operand" ? [token.text] : []));
  return { kind: "documents", command, options, operands };
}

function printingCommandOf(token: ArgumentToken): string | undefined {
  return token.kind === "option" && token.value === undefined ? printingOptions.get(token.text) : undefined;
}

/** A token in a place where a name must stand. */
function nameIn(token: ArgumentToken | undefined): Word | undefined {
  if (token === undefined || token.kind === "operand") return token;
  if (token.kind !== "option") return { text: token.kind, origin: token.origin };
  const text = printingCommandOf(token);
  if (text !== undefined) return { text, origin: token.origin };
  throw failureAt(token.origin, `expected a command before '${token.text}'; see 'xsdbind --help'`);
}

function printedBy(name: string, operand: Word | undefined): string {
  if (name === "man") return manPage();
  if (name === "completion") return completionScript(shellNamed(operand?.text));
  if (operand === undefined || printingCommands.some((each) => each.name === operand.text))
    return textFrom([`--${name}`]);
  return textFrom([readOptions(operand, []).command, "--help"]);
}

function textFrom(words: readonly string[]): string {
  const reading = readWithYargs(words);
  if (reading.kind !== "text") throw new Error(`yargs printed nothing for '${words.join(" ")}'`);
  return reading.text;
}

function shellNamed(word: string | undefined): Shell {
  const shell = shells.find((each) => each === word);
  if (shell !== undefined) return shell;
  const found = word === undefined ? "no shell given" : `unknown shell '${word}'`;
  throw new Failure(`${found}: expected ${shells.join(", ")}`);
}
