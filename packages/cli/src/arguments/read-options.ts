import { type Command, commands, nearestName, type Options } from "@xsdbind/compiler/options";
import type { Failure } from "../failure.js";
import { optionSpelled, optionsOf } from "./command-options.js";
import { type Reading, readWithYargs } from "./program.js";
import type { OptionToken } from "./scanner.js";
import { failureAt, type Word } from "./word.js";

/** The command of this name, and the values of its options. Throws a `Failure` at the first word that yargs refuses. */
export function readOptions(
  name: Word,
  tokens: readonly OptionToken[],
): { command: Command; options: Options } {
  const whole = readingOf(name, tokens);
  if (whole.kind === "command") return whole;
  const bare = readingOf(name, []);
  if (bare.kind !== "command") throw commandFailure(name);

  // yargs does not say where a fault is, so look for the shortest beginning that it refuses.
  let [accepted, refused] = [0, tokens.length];
  let refusal: Reading = whole;
  while (refused - accepted > 1) {
    const middle = (accepted + refused) >> 1;
    const reading = readingOf(name, tokens.slice(0, middle));
    if (reading.kind === "command") accepted = middle;
    else [refused, refusal] = [middle, reading];
  }
  const culprit = tokens[accepted] ?? name;
  throw failureAt(culprit.origin, misuseOf(culprit, bare.command) ?? reasonOf(refusal));
}

export function commandFailure(name: Word | undefined): Failure {
  const found = name === undefined ? "no command given" : `unknown command '${name.text}'`;
  return failureAt(name?.origin, `${found}: expected ${commands.join(", ")}; see 'xsdbind --help'`);
}

function readingOf(name: Word, tokens: readonly OptionToken[]): Reading {
  // yargs has these keys itself, and would drop `--$0` or `--help=no` without a word.
  if (tokens.some(({ text }) => /^--?(?:\$0|h|help|v|version)$/.test(text)))
    return { kind: "refused", reason: "unexpected option" };
  const named = new Set(tokens.map(({ text }) => optionSpelled(text)));
  const words = tokens.map(({ text, value }) => (value === undefined ? text : `${text}=${value}`));
  return readWithYargs([name.text, ...words], (option) => named.has(option));
}

function reasonOf(reading: Reading): string {
  return reading.kind === "refused" ? reading.reason : "unexpected option";
}

/** Says more than yargs' own messages, which neither suggest a name nor know the other commands. */
function misuseOf({ text, value }: Word, command: Command): string | undefined {
  const option = optionSpelled(text);
  if (option === undefined) {
    const meant = keyMeantBy(text.replace(/^-+/, ""), command);
    const hint = meant === undefined ? `see 'xsdbind ${command} --help'` : `did you mean '--${meant}'?`;
    return `unknown option '${text}'; ${hint}`;
  }
  if (!option.commands.includes(command))
    return `option '${text}' is for the command '${option.commands.join("' or '")}', not '${command}'`;
  if (option.value.placeholder === undefined) return `option '${text}' takes no value`;
  return value === undefined ? `missing value for option '${text}'` : undefined;
}

/** The option that was misspelt, or shortened as in `--out` and `--outDir`. */
function keyMeantBy(typed: string, command: Command): string | undefined {
  const options = optionsOf(command);
  const keys = ["help", "version", ...options.map(({ key }) => key)];
  if (keys.includes(typed)) return typed;
  const letters = typed.toLowerCase().replace(/[^a-z]/g, "");
  const shortened = new RegExp(`^${letters.slice(0, 3)}.*${letters.slice(3).split("").join(".*")}`);
  const longer =
    letters.length < 3 ? undefined : options.find(({ key, inert }) => !inert && shortened.test(key));
  return nearestName(typed, keys) ?? longer?.key;
}
