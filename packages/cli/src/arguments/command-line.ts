import {
  type Command,
  commands,
  type DocumentCommand,
  type DocumentOptions,
  type GeneratorCommand,
  isGeneratorCommand,
  type Options,
} from "@xsdbind/compiler/options";
import { Failure } from "../failure.js";
import { groupArguments, optionsFrom, type SchemaArgument } from "./groups.js";
import type { FileListener } from "./options-file.js";
import { ArgumentScanner, type ArgumentToken } from "./scanner.js";
import { failureAt } from "./word.js";

const shells = ["bash", "zsh", "fish"] as const;

/** A shell that there is a completion script for. */
export type Shell = (typeof shells)[number];

/** A command that only prints something. */
export type PrintingRequest =
  | { readonly kind: "help"; readonly command: Command | undefined }
  | { readonly kind: "version" }
  | { readonly kind: "man" }
  | { readonly kind: "completion"; readonly shell: Shell };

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

/** The commands that only print something, each with the words that may follow it. */
export const printingCommands: readonly { name: string; operands: readonly string[]; summary: string }[] = [
  { name: "help", operands: commands, summary: "Show the help, or all options of a command" },
  { name: "version", operands: [], summary: "Show the version" },
  { name: "completion", operands: shells, summary: "Print a completion script for a shell" },
  { name: "man", operands: [], summary: "Print the manual page" },
];

/** A command's name, and the one that CodeSynthesis XSD has for it, if any. */
export function namesOf(command: Command): string[] {
  return isGeneratorCommand(command) ? [command, `cxx-${command}`] : [command];
}

/** Reads the words after the program's name. Throws a `Failure` that names the first wrong one. */
export function readCommandLine(
  argv: readonly string[],
  beforeReading?: FileListener,
): PrintingRequest | GenerateRequest | DocumentRequest {
  const scanner = new ArgumentScanner(argv, beforeReading);
  const first = scanner.next(undefined);
  const name = textOf(first);
  if (name === "version" || name === "man") return { kind: name };
  if (name === "completion") return { kind: name, shell: shellNamed(textOf(scanner.next(undefined))) };
  if (name === "help") {
    const topic = scanner.next(undefined);
    const isGeneral = topic === undefined || printingCommands.some((each) => each.name === textOf(topic));
    return { kind: name, command: isGeneral ? undefined : commandNamed(topic) };
  }

  const command = commandNamed(first);
  const tokens: ArgumentToken[] = [];
  for (let token = scanner.next(command); token !== undefined; token = scanner.next(command)) {
    if (token.kind === "help") return { kind: "help", command };
    if (token.kind === "version") return { kind: "version" };
    tokens.push(token);
  }
  if (!isGeneratorCommand(command)) return documentRequest(command, tokens);
  const { options, schemas } = groupArguments(tokens);
  if (schemas.length === 0) throw new Failure(`no schema file given; see 'xsdbind ${command} --help'`);
  return { kind: "generate", command, options, schemas };
}

function documentRequest(command: DocumentCommand, tokens: readonly ArgumentToken[]): DocumentRequest {
  const brace = tokens.find(({ kind }) => kind !== "option" && kind !== "operand");
  if (brace) throw failureAt(brace.origin, `unexpected '${brace.kind}': '${command}' takes no groups`);
  return {
    kind: "documents",
    command,
    options: optionsFrom(tokens.filter((token) => token.kind === "option")),
    operands: tokens.flatMap((token) => (token.kind === "operand" ? [token.text] : [])),
  };
}

function textOf(token: ArgumentToken | undefined): string | undefined {
  return token?.kind === "operand" ? token.text : token?.kind;
}

function commandNamed(token: ArgumentToken | undefined): Command {
  const word = textOf(token);
  const command = commands.find((each) => namesOf(each).includes(word ?? ""));
  if (command !== undefined) return command;
  const found = word === undefined ? "no command given" : `unknown command '${word}'`;
  throw failureAt(token?.origin, `${found}: expected ${commands.join(", ")}; see 'xsdbind --help'`);
}

function shellNamed(word: string | undefined): Shell {
  const shell = shells.find((each) => each === word);
  if (shell !== undefined) return shell;
  const found = word === undefined ? "no shell given" : `unknown shell '${word}'`;
  throw new Failure(`${found}: expected ${shells.join(", ")}`);
}
