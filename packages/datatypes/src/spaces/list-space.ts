import { wrongText, wrongType } from "../mismatch.js";
import type { SuggestionBudget } from "../nearest-name.js";
import { Invalid, type SimpleType, type Variety } from "../simple-type.js";
import type { ValueSpace } from "./value-space.js";

/** The lists of an item type. */
export function listOf(itemType: SimpleType): Variety {
  const space: ValueSpace<unknown[]> = {
    itemType,
    family: "list",
    lengthUnit: "item",
    read: (text, context) => mapItems(splitItems(text), (item) => itemType.parse(item, context)),
    holds: (value) => Array.isArray(value) && value.every((item) => itemType.holds(item)),
    convert: (input) =>
      Array.isArray(input) ? mapItems(input, (item) => itemType.convert(item)) : wrongType("an array", input),
    write(input, context) {
      if (!Array.isArray(input)) return wrongType("an array", input);
      const texts = mapItems(input, (item) => requireOneItem(itemType.format(item, context)));
      return texts instanceof Invalid ? texts : texts.join(" ");
    },
    // No XML text holds U+0000.
    key: (_value, text, context) =>
      splitItems(text)
        .map((item) => itemType.keyOf(item, context))
        .join("\0"),
    atoms: (text, context) => splitItems(text).flatMap((item) => itemType.atomsOf(item, context)),
    spellings: (text) =>
      spellAlike(splitItems(text).map((item) => itemType.spellingsOf(item)[Symbol.iterator]())),
  };
  return space;
}

/** Puts off the item's suggestion, as a union may discard the refusal. */
class InvalidItem extends Invalid {
  private readonly cause: Invalid;

  constructor(cause: Invalid, index: number) {
    super(cause.code, ` (item ${index + 1} of the list)`);
    this.cause = cause;
  }

  override describe(budget: SuggestionBudget): string {
    return this.cause.describe(budget) + super.describe(budget);
  }
}

/** Takes a collapsed text. */
function splitItems(text: string): string[] {
  return text === "" ? [] : text.split(" ");
}

function mapItems<Item, Result>(
  items: readonly Item[],
  map: (item: Item) => Result | Invalid,
): Result[] | Invalid {
  const results: Result[] = [];
  for (const item of items) {
    const result = map(item);
    if (result instanceof Invalid) return new InvalidItem(result, results.length);
    results.push(result);
  }
  return results;
}

function requireOneItem(text: string | Invalid): string | Invalid {
  if (text instanceof Invalid || /^[^\t\n\r ]+$/.test(text)) return text;
  return wrongText("an item that is not empty and has no white space", text);
}

/** Gives every item its first spelling, then every item its second, and so on. */
function* spellAlike(items: readonly Iterator<string, undefined>[]): Iterable<string> {
  while (items.length > 0) {
    const texts = items.map((spellings) => spellings.next().value);
    if (texts.includes(undefined)) return;
    yield texts.join(" ");
  }
}
