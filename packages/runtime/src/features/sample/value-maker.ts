import { Invalid, type ReadContext, rulesOf, type SimpleType, type XsdVersion } from "@xsdbind/datatypes";
import { type Dice, FIRST, pick, seededDice } from "./dice.js";
import type { DraftValue } from "./draft.js";
import { hintsIn } from "./hints.js";
import { matchingText } from "./matching-text.js";
import type { Prefixes } from "./prefixes.js";
import { readableTexts } from "./readable-texts.js";
import type { Style } from "./style.js";

/** How many turns a search for a value takes, and for one item or member of it. */
const TURNS = 200;
const INNER_TURNS = 20;
/** How many turns a style may skip. */
const VARIETY = 50;
const LIKED_LENGTH = 4;
const MOST_ITEMS = 100_000;

type ValueStyle = Dice & Pick<Style, "textsFor">;

/** Finds valid texts for simple types. Values of the same name differ as far as their type allows. */
export class ValueMaker {
  readonly context: ReadContext;
  readonly prefixes: Prefixes;
  private readonly style: ValueStyle;
  private readonly turns = new Map<string, number>();

  constructor(version: XsdVersion, prefixes: Prefixes, style: ValueStyle = FIRST) {
    const resolvePrefix = (prefix: string): string | undefined => prefixes.namespaceOf(prefix);
    this.context = { version, checksFacets: true, maxNumberLength: Infinity, resolvePrefix };
    this.prefixes = prefixes;
    this.style = style;
  }

  withStyle(style: ValueStyle): ValueMaker {
    return new ValueMaker(this.context.version, this.prefixes, style);
  }

  /** Undefined if it finds none. */
  textOf(
    type: SimpleType,
    name: string,
    isWanted: (text: string) => boolean = () => true,
  ): string | undefined {
    const isGood = (text: string): boolean => this.accepts(type, text) && isWanted(text);
    for (const text of this.style.textsFor?.(type) ?? []) if (isGood(text)) return text;
    const turn = this.turns.get(name) ?? 0;
    this.turns.set(name, turn + 1);
    const first = turn + this.style.below(VARIETY);
    const hints = rulesOf(type).facets.checks.length > 0 ? hintsIn(this.refusalBy(type, name)) : [];
    return (
      hints.find(isGood) ??
      this.search(type, name, first, TURNS, isGood) ??
      (first > 0 ? this.search(type, name, 0, TURNS, isGood) : undefined)
    );
  }

  /** Gives a value another text, if it may have one. */
  change(value: DraftValue, isWanted?: (text: string) => boolean): boolean {
    const text = value.isFixed ? undefined : this.textOf(value.type, value.local, isWanted);
    if (text !== undefined) value.text = text;
    return text !== undefined;
  }

  accepts(type: SimpleType, text: string): boolean {
    return !(type.parse(text, this.context) instanceof Invalid);
  }

  /** Why the type refuses the most likely text. */
  refusalBy(type: SimpleType, name: string): Invalid | undefined {
    const [text = ""] = this.candidates(type, name, 0);
    const outcome = type.parse(text, this.context);
    return outcome instanceof Invalid ? outcome : undefined;
  }

  private search(
    type: SimpleType,
    name: string,
    first: number,
    turns: number,
    isGood: (text: string) => boolean,
  ): string | undefined {
    // An enumeration has nothing more to offer once each of its values has had its turn.
    const count = rulesOf(type).facets.enumeration?.texts.size ?? turns;
    for (let turn = first; turn < first + count; turn++)
      for (const text of this.candidates(type, name, turn)) if (isGood(text)) return text;
    return isGood("") ? "" : undefined;
  }

  private *candidates(type: SimpleType, name: string, turn: number): Iterable<string> {
    const { enumeration, patterns } = rulesOf(type).facets;
    let model = "";
    for (const text of enumeration ? this.enumerators(type, turn) : this.unpatterned(type, name, turn)) {
      model ||= text;
      yield text;
      if (patterns.length > 0 && this.isValueOf(type, text)) yield* type.spellingsOf(text);
    }
    if (!enumeration) yield* this.patterned(type, model, turn);
  }

  /** Whether the patterns alone stand against a text. */
  private isValueOf(type: SimpleType, text: string): boolean {
    const outcome = type.parse(text, this.context);
    return outcome instanceof Invalid && outcome.code === "pattern";
  }

  private enumerators(type: SimpleType, turn: number): string[] {
    const entries = [...(rulesOf(type).facets.enumeration?.texts ?? [])];
    const entry = entries[turn % entries.length];
    if (!entry) return [];
    const [key, text] = entry;
    if (!type.usesPrefixes) return [text];
    // The text has the schema's prefixes, and only the key tells their namespaces.
    const namespaces = [...key.matchAll(/\{([^}]*)\}/g)].map((match) => match[1]);
    const qualify = (_: string, local: string): string =>
      this.prefixes.qualify({ namespace: namespaces.shift() ?? "", local });
    return [text.replace(/(?:[^\s:]+:)?(\S+)/g, qualify), text];
  }

  private *unpatterned(type: SimpleType, name: string, turn: number): Iterable<string> {
    const { itemType, memberTypes } = type;
    const inner = (part: SimpleType, first: number): string | undefined =>
      this.search(
        part,
        name,
        first,
        INNER_TURNS,
        (text) => this.accepts(part, text) && !(itemType && /^$|\s/.test(text)),
      );
    if (itemType) {
      const { minLength, maxLength, patterns } = rulesOf(type).facets;
      const liked = patterns.length > 0 ? 1 + (turn % 8) : itemType.hasRoles ? 1 : 2;
      const length = Math.min(Math.max(minLength, liked), maxLength, MOST_ITEMS);
      const first = inner(itemType, turn);
      if (first !== undefined)
        yield Array.from({ length }, (_, index) => inner(itemType, turn + index) ?? first).join(" ");
    } else if (rulesOf(type).space.family === "union") {
      for (const member of memberTypes) {
        const text = inner(member, turn);
        if (text !== undefined) yield text;
      }
    } else yield* readableTexts(type, name, turn);
  }

  /** `model` is a text of the right kind, such as a date, which is followed where a pattern allows. */
  private *patterned(type: SimpleType, model: string, turn: number): Iterable<string> {
    const { facets, isText, space } = rulesOf(type);
    const dice = turn === 0 ? FIRST : seededDice(turn);
    const isFreeText = isText && space.family !== "anyURI";
    for (const step of facets.patterns.toReversed()) {
      const stretch = dice.below(2) * (dice.below(2 + (turn >> 1)) - dice.below(4));
      const liked = (isFreeText || turn % 4 === 3 ? LIKED_LENGTH : model.length) + stretch;
      const length = isText ? Math.min(Math.max(liked, facets.minLength, 1), facets.maxLength) : liked;
      const followsModel = !isFreeText && dice.below(3) < 2;
      const kind = isText
        ? pick(dice, ["", "", "0123456789", "abcdefghijklmnopqrstuvwxyz"])!
        : pick(dice, ["01", "0123456789"])!;
      const charactersAt = (position: number): string[] => [
        followsModel ? (model[position] ?? "") : "",
        kind,
      ];
      const others = facets.patterns.filter((other) => other !== step);
      yield matchingText(pick(dice, step)!, { length, charactersAt, others }, dice);
    }
  }
}
