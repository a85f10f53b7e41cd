import { type Command, nearestName } from "@xsdbind/compiler/options";
import { optionsBySpelling, optionsOf, type CommandOption } from "./command-options.js";
import { type FileListener, readOptionsFile } from "./options-file.js";
import { failureAt, type Origin, type Word } from "./word.js";

const braces = ["{", "}", "}+", "+{"] as const;
type Brace = (typeof braces)[number];

/** What one argument means, or an option together with its value. */
export type ArgumentToken = { readonly origin: Origin | undefined } & (
  | { readonly kind: "option"; readonly option: CommandOption; readonly value: unknown }
  | { readonly kind: "operand"; readonly text: string }
  | { readonly kind: Brace }
  | { readonly kind: "help" | "version" }
);

/** Reads arguments from left to right, and an options file in the place where it is named. */
export class ArgumentScanner {
  /** The next word is the last. */
  private pending: Word[];
  private optionsHaveEnded = false;
  private isInGroup = false;
  private readonly beforeReading: FileListener | undefined;

  constructor(argv: readonly string[], beforeReading: FileListener | undefined) {
    this.beforeReading = beforeReading;
    this.pending = argv.map((text) => ({ text })).reverse();
  }

  /** The next token, if any. `command` is undefined until it has been read. */
  next(command: Command | undefined): ArgumentToken | undefined {
    for (let word = this.pending.pop(); word !== undefined; word = this.pending.pop()) {
      const { text, origin } = word;
      if (this.optionsHaveEnded || word.isLiteral) return { kind: "operand", text: wholeOf(word), origin };
      if (isBrace(text)) {
        this.isInGroup = text.endsWith("{");
        return { kind: text, origin };
      }
      if (!text.startsWith("-") || text === "-") return { kind: "operand", text: unescaped(text), origin };
      if (text === "--help") return { kind: "help", origin };
      if (text === "--version") return { kind: "version", origin };
      if (text === "--") {
        this.optionsHaveEnded = true;
        continue;
      }
      const named = splitAtEquals(word);
      const option = optionNamed(named, command);
      const argument = this.argumentOf(named, option);
      if (option.name !== "optionsFile") {
        return { kind: "option", option, value: valueFrom(argument, option, origin), origin };
      }
      this.pending = this.pending.concat(readOptionsFile(argument, origin, this.beforeReading).reverse());
    }
    return undefined;
  }

  /** The word after an option is its value even if it starts with a dash. */
  private argumentOf({ text, value, origin }: Word, option: CommandOption): string {
    if (option.value.placeholder === undefined) {
      if (value === undefined) return "";
      throw failureAt(origin, `option '${text}' takes no value`);
    }
    if (value !== undefined) return value;
    // In a file the value stands on the option's line: taking the next one would hide the slip.
    const next = origin === undefined ? this.pending.pop() : undefined;
    if (next === undefined || (this.isInGroup && isBrace(next.text))) {
      throw failureAt(origin, `missing value for option '${text}'`);
    }
    return unescaped(next.text);
  }
}

function isBrace(text: string): text is Brace {
  return braces.some((brace) => brace === text);
}

function unescaped(text: string): string {
  return text.startsWith("\\") && isBrace(text.slice(1)) ? text.slice(1) : text;
}

function wholeOf({ text, value }: Word): string {
  return value === undefined ? text : `${text} ${value}`;
}

function splitAtEquals(word: Word): Word {
  const split = word.text.indexOf("=");
  return split < 0 ? word : { ...word, text: word.text.slice(0, split), value: word.text.slice(split + 1) };
}

function optionNamed({ text, origin }: Word, command: Command | undefined): CommandOption {
  const option = optionsBySpelling.get(text);
  if (option?.name === "optionsFile") return option;
  if (command === undefined) {
    throw failureAt(origin, `expected a command before '${text}'; see 'xsdbind --help'`);
  }
  if (option?.commands.includes(command)) return option;
  if (option !== undefined) {
    throw failureAt(
      origin,
      `option '${text}' is for the command '${option.commands.join("' or '")}', not '${command}'`,
    );
  }
  const names = ["help", "version", ...optionsOf(command).map(({ spelling }) => spelling.slice(2))];
  const bare = text.replace(/^-+/, "");
  const nearest = names.includes(bare) ? bare : nearestName(bare, names);
  const hint = nearest === undefined ? `see 'xsdbind ${command} --help'` : `did you mean '--${nearest}'?`;
  throw failureAt(origin, `unknown option '${text}'; ${hint}`);
}

function valueFrom(
  argument: string,
  { value, spelling }: CommandOption,
  origin: Origin | undefined,
): unknown {
  const parsed = value.parse(argument);
  if (parsed === undefined) {
    throw failureAt(
      origin,
      `invalid value '${argument}' for option '${spelling}': expected ${value.placeholder}`,
    );
  }
  const fault = value.faultIn?.(parsed);
  if (fault !== undefined) throw failureAt(origin, `option '${spelling}': ${fault}`);
  return parsed;
}
