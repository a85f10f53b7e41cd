import type { SuggestionBudget } from "./nearest-name.js";
import { describeValue, quote } from "./showing.js";
import { Invalid, type InvalidCode } from "./simple-type.js";
import { XsdError } from "./xsd-error.js";

const MAX_SHOWN_CHOICES = 10;
/** What any suggestion costs, beside a search among candidates. */
const SUGGESTION_STEPS = 500;

type Suggest = (budget: SuggestionBudget) => readonly string[];

/** A refusal that keeps what was expected, so that a union can list what its members expected. */
export class Mismatch extends Invalid {
  readonly expected: string;
  /** Finds what may have been meant. It runs only for a message that is shown, as a union discards most. */
  private suggest: Suggest | undefined = undefined;

  constructor(code: InvalidCode, expected: string, found: string) {
    super(code, `found ${found}, expected ${expected}`);
    this.expected = expected;
  }

  override describe(budget: SuggestionBudget): string {
    const meant =
      this.suggest && budget.spend(SUGGESTION_STEPS) && this.suggest(budget).map(quote).join(" or ");
    return super.describe(budget) + (meant ? `; did you mean ${meant}?` : "");
  }

  suggesting(suggest: Suggest): this {
    this.suggest ??= suggest;
    return this;
  }
}

export function errorOf({ code, message }: Invalid): XsdError {
  return new XsdError([{ code, message, path: "" }]);
}

export function orThrow<Value>(result: Value | Invalid): Value {
  if (result instanceof Invalid) throw errorOf(result);
  return result;
}

export function wrongText(expected: string, text: string): Mismatch {
  return new Mismatch("invalid-value", expected, quote(text));
}

export function wrongType(expected: string, value: unknown): Invalid {
  return new Mismatch("wrong-type", expected, describeValue(value));
}

/** Joins what a message offers, and cuts a long list short. */
export function joinAlternatives(all: readonly string[], separator: string): string {
  const hidden = all.length - MAX_SHOWN_CHOICES;
  return [...all.slice(0, MAX_SHOWN_CHOICES), ...(hidden > 0 ? [`${hidden} more`] : [])].join(separator);
}

export function listChoices(texts: readonly string[]): string {
  const shown = texts.slice(0, MAX_SHOWN_CHOICES).map(quote).join(", ");
  if (texts.length < 2) return shown || "no value at all";
  const hidden = texts.length - MAX_SHOWN_CHOICES;
  return `one of ${shown}${hidden > 0 ? ` and ${hidden} more` : ""}`;
}
