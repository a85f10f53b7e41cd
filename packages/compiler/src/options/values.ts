import { parseRegexRule } from "@xsdbind/mapping/regex";

/** What an option takes, both as a word on a command line and as a value in the API. */
export interface OptionValue<T> {
  /** Stands for the word in help. Undefined if the option takes none. */
  readonly placeholder: string | undefined;
  /** The words that it takes, if they are a fixed set. */
  readonly choices?: readonly string[];
  /** Completes "expected ..." for a value given to the API. */
  readonly expected: string;
  /** The value that one occurrence gives, or undefined if the word is malformed. */
  parse(word: string): T | undefined;
  /** Makes the option repeatable. Without it, the last occurrence wins. */
  merge?(earlier: T, later: T): T;
  accepts(value: unknown): value is T;
  /** What is wrong with a value that has the right type, if anything. */
  faultIn?(value: T): string | undefined;
}

export const flag: OptionValue<boolean> = {
  placeholder: undefined,
  expected: "true or false",
  parse: () => true,
  accepts: (value) => typeof value === "boolean",
};

export function path(placeholder: string): OptionValue<string> {
  return {
    placeholder,
    expected: "a path",
    parse: (word) => word || undefined,
    accepts: (value): value is string => typeof value === "string" && value !== "",
  };
}

/** Any text. `faultOf` says what is wrong with one. */
export function text(
  placeholder: string,
  faultOf?: (word: string) => string | undefined,
): OptionValue<string> {
  return {
    placeholder,
    expected: "a string",
    parse: (word) => word,
    accepts: (value) => typeof value === "string",
    faultIn: (value) => faultOf?.(value),
  };
}

export function oneOf<const Choice extends string>(...choices: Choice[]): OptionValue<Choice> {
  return {
    placeholder: choices.join("|"),
    choices,
    expected: choices.map((choice) => `"${choice}"`).join(" or "),
    parse: (word) => choices.find((choice) => choice === word),
    accepts: (value): value is Choice => choices.some((choice) => choice === value),
  };
}

/** `KEY=PATH`, any number of times. It splits at the last `=`, since a key may be a URL with a query. */
export function pathsByKey(placeholder: string): OptionValue<Readonly<Record<string, string>>> {
  return {
    placeholder,
    expected: "a plain object whose values are paths",
    parse(word) {
      const split = word.lastIndexOf("=");
      return split < 0 || split === word.length - 1
        ? undefined
        : { [word.slice(0, split)]: word.slice(split + 1) };
    },
    merge: (earlier, later) => ({ ...earlier, ...later }),
    accepts: (value): value is Record<string, string> =>
      typeof value === "object" &&
      value !== null &&
      !(Symbol.iterator in value) &&
      Object.values(value).every((each) => typeof each === "string" && each !== ""),
  };
}

/** Any text, any number of times. `faultOf` says what is wrong with one. */
export function texts(
  placeholder: string,
  faultOf?: (text: string) => string | undefined,
): OptionValue<readonly string[]> {
  return {
    placeholder,
    expected: "an array of strings",
    parse: (word) => [word],
    merge: (earlier, later) => [...earlier, ...later],
    accepts: (value): value is string[] =>
      Array.isArray(value) && value.every((each) => typeof each === "string"),
    faultIn: (value) => value.map((each) => faultOf?.(each)).find((fault) => fault !== undefined),
  };
}

/** A stack of `/pattern/replacement/`. */
export const regexes: OptionValue<readonly string[]> = texts("REGEX", (text) => {
  const rule = parseRegexRule(text);
  return "fault" in rule ? `malformed regex '${text}': ${rule.fault}` : undefined;
});

export const count: OptionValue<number> = {
  placeholder: "NUMBER",
  expected: "a whole number, 0 or more",
  parse: (word) => (/^\d{1,15}$/.test(word) ? Number(word) : undefined),
  accepts: (value): value is number => typeof value === "number" && Number.isInteger(value) && value >= 0,
};
