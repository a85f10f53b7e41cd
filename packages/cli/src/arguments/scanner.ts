import { optionSpelled } from "./command-options.js";
import { type FileListener, readOptionsFile } from "./options-file.js";
import type { Origin, Word } from "./word.js";

const braces = ["{", "}", "}+", "+{"] as const;
type Brace = (typeof braces)[number];

/** An option as it was typed, with its value if it has one. Nothing about it has been checked. */
export interface OptionToken extends Word {
  readonly kind: "option";
}

export type ArgumentToken =
  | OptionToken
  | { readonly kind: "operand"; readonly text: string; readonly origin: Origin | undefined }
  | { readonly kind: Brace; readonly origin: Origin | undefined };

/**
 * The pass before yargs, which knows neither options files nor groups. It reads each options file in the place where
 * it is named, and keeps each value with its option, so that a value is never taken for a brace or for such a file.
 */
export function* scanArguments(
  argv: readonly string[],
  beforeReading: FileListener | undefined,
): Generator<ArgumentToken, undefined> {
  // The next word is the last.
  let pending: Word[] = argv.map((text) => ({ text })).reverse();
  let optionsHaveEnded = false;
  let isInGroup = false;

  function withValue(word: Word): Word {
    const split = word.text.indexOf("=");
    if (split >= 0) return { ...word, text: word.text.slice(0, split), value: word.text.slice(split + 1) };
    // In a file the value stands on the option's line: taking the next one would hide the slip.
    if (word.origin || optionSpelled(word.text)?.value.placeholder === undefined) return word;
    const next = pending.at(-1);
    if (next === undefined || (isInGroup && isBrace(next.text))) return word;
    pending.pop();
    return { ...word, value: unescaped(next.text) };
  }

  for (let word = pending.pop(); word !== undefined; word = pending.pop()) {
    const { text, origin } = word;
    if (optionsHaveEnded || word.isLiteral) yield { kind: "operand", text: wholeOf(word), origin };
    else if (isBrace(text)) {
      isInGroup = text.endsWith("{");
      yield { kind: text, origin };
    } else if (!text.startsWith("-") || text === "-")
      yield { kind: "operand", text: unescaped(text), origin };
    else if (text === "--") optionsHaveEnded = true;
    else {
      const option = withValue(word);
      if (option.text !== "--options-file" || option.value === undefined) yield { ...option, kind: "option" };
      else pending = pending.concat(readOptionsFile(option.value, origin, beforeReading).reverse());
    }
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
