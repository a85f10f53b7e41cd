import { encode } from "../codec.js";
import { checkingFacets, trialContext } from "../contexts.js";
import { equalValues } from "../equal-values.js";
import { rulesOf } from "../lazy-simple-type.js";
import { joinAlternatives, Mismatch, wrongType } from "../mismatch.js";
import { SuggestionBudget } from "../nearest-name.js";
import { quote } from "../showing.js";
import {
  Invalid,
  Undecided,
  type ReadContext,
  type SimpleType,
  type Variety,
  type WriteContext,
} from "../simple-type.js";
import type { ValueSpace } from "./value-space.js";

/** An input as one member sees it. */
interface Reading {
  readonly member: SimpleType;
  readonly value: unknown;
  readonly text: string;
}

/** The union of member types, which are tried in order. */
export function unionOf(members: readonly SimpleType[]): Variety {
  const space: ValueSpace = {
    memberTypes: members,
    family: "union",
    read(text, context) {
      // The facets choose the member. Where they are skipped, they do not refuse what none would choose.
      const value = readUnion(members, text, checkingFacets(context));
      return value instanceof Invalid && !context.checksFacets ? readUnion(members, text, context) : value;
    },
    holds: (value) => members.some((member) => member.holds(value)),
    convert(input) {
      const readings = readingsOf(members, input, trialContext());
      return readings instanceof Invalid ? readings : readings[0].value;
    },
    write: (input, context) => writeUnion(members, input, trialContext(context)),
    key: (_value, text, context) =>
      memberFor(members, text, context)?.keyOf(text, checkingFacets(context)) ?? `invalid:${text}`,
    atoms: (text, context) => memberFor(members, text, context)?.atomsOf(text, checkingFacets(context)) ?? [],
    memberFor: (text, context) => memberFor(members, text, context),
    *spellings(text) {
      for (const member of members) yield* member.spellingsOf(text);
    },
  };
  return space;
}

function memberFor(
  members: readonly SimpleType[],
  text: string,
  context: ReadContext,
): SimpleType | undefined {
  const checking = checkingFacets(context);
  return members.find((member) => !(member.parse(text, checking) instanceof Invalid));
}

function readUnion(members: readonly SimpleType[], text: string, context: ReadContext): unknown {
  let refusals: Invalid[] | undefined;
  for (const member of members) {
    const value = member.parse(text, context);
    if (!(value instanceof Invalid) || value instanceof Undecided) return value;
    (refusals ??= []).push(value);
  }
  return new Mismatch("invalid-value", anyOf(refusals ?? []), quote(text));
}

function writeUnion(
  members: readonly SimpleType[],
  input: unknown,
  trial: ReadContext & WriteContext,
): string | Invalid {
  const readings = readingsOf(members, input, trial);
  if (readings instanceof Invalid) return readings;
  // An earlier member may claim a text: 1 is written "+1" if a boolean comes before the integer.
  const [preferred] = readings;
  const readsBack = (text: string): boolean => equalValues(readUnion(members, text, trial), preferred.value);
  for (const { member, text } of readings) {
    if (readsBack(text)) return text;
    for (const spelling of member.spellingsOf(text)) if (readsBack(spelling)) return spelling;
  }
  return preferred.text;
}

/**
 * The members that take the input, first those that hold it as it is, and last those that read it as XML text. If
 * the facets of all refuse it, those that take its JavaScript type: neither writing nor converting checks facets.
 */
function readingsOf(
  members: readonly SimpleType[],
  input: unknown,
  trial: ReadContext & WriteContext,
): [Reading, ...Reading[]] | Invalid {
  const accepted: Reading[] = [];
  const refused: Reading[] = [];
  const misfits: Invalid[] = [];
  const holders = members.filter((type) => type.holds(input));
  for (const member of new Set([
    ...holders,
    ...members.filter((type) => isInputOf(type, input)),
    ...members,
  ])) {
    const text = member.format(input, trial);
    if (text instanceof Invalid) {
      misfits.push(text);
    } else {
      const readings = member.parse(text, trial) instanceof Invalid ? refused : accepted;
      readings.push({ member, value: member.convert(input), text });
    }
  }
  const [first, ...rest] = accepted.length > 0 ? accepted : refused;
  if (first) return [first, ...rest];
  const isBadText = typeof input === "string" && misfits.some(({ code }) => code !== "wrong-type");
  return isBadText
    ? new Mismatch("invalid-value", anyOf(misfits), quote(input))
    : wrongType(anyOf(misfits), input);
}

/** Whether a type takes this without reading it as XML text, as a decimal takes a string. */
function isInputOf(type: SimpleType, input: unknown): boolean {
  const { codec, memberTypes, itemType, convert } = rulesOf(type);
  if (typeof input !== "string" && !Array.isArray(input)) return true;
  if (codec) return typeof encode(codec, input) === "string";
  if (itemType) return Array.isArray(input) && input.every((item) => isInputOf(itemType, item));
  if (memberTypes.length > 0) return memberTypes.some((member) => isInputOf(member, input));
  return !(convert(input) instanceof Invalid);
}

function anyOf(refusals: readonly Invalid[]): string {
  const expected = refusals.map((refusal) =>
    refusal instanceof Mismatch
      ? refusal.expected
      : `another form (${refusal.describe(new SuggestionBudget(0))})`,
  );
  return joinAlternatives([...new Set(expected)], ", or ") || "no value at all";
}
