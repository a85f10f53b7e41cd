import { lengthOf, XSD_NAMESPACE } from "@xsdbind/xml";
import { meetsPatterns } from "./check-facets.js";
import { decode, encode } from "./codec.js";
import { literalContext, trialContext } from "./contexts.js";
import type { Enumeration } from "./facets.js";
import { Mismatch } from "./mismatch.js";
import { nearestName } from "./nearest-name.js";
import { respellings } from "./respellings.js";
import { type Definition, flatten, type Rules } from "./rules.js";
import { quote } from "./showing.js";
import {
  type Atom,
  Invalid,
  type ReadContext,
  type SimpleType,
  type SimpleTypeDefinition,
  type WriteContext,
} from "./simple-type.js";
import { SAFE_INTEGER } from "./spaces/integer-space.js";
import { normalize } from "./white-space.js";

/** Making a `bigint` of a longer text would take long, before the writer's own limit could refuse it. */
const LONGEST_GIVEN_NUMBER = 100_000;

/** Makes a simple type. `define` runs on first use, so that modules may refer to each other in cycles. */
export function simpleType<Value, Input = Value>(
  define: () => SimpleTypeDefinition,
): SimpleType<Value, Input> {
  return new LazySimpleType(define);
}

export function builtinType<Value, Input = Value>(
  name: string,
  define: () => Definition,
): SimpleType<Value, Input> {
  return new LazySimpleType(() => ({ name, namespace: XSD_NAMESPACE, ...define() }));
}

/** The one class of all simple types, which keeps the engine's calls monomorphic. */
class LazySimpleType<Value, Input> implements SimpleType<Value, Input> {
  readonly kind = "simple";
  private readonly define: () => Definition;
  private knownDefinition: Definition | undefined = undefined;
  private knownRules: Rules | undefined = undefined;

  constructor(define: () => Definition) {
    this.define = define;
  }

  get name(): string | undefined {
    return this.definition.name;
  }

  get namespace(): string {
    return this.definition.namespace ?? "";
  }

  get base(): SimpleType | undefined {
    return this.definition.base ?? (Object.is(this, xsAnySimpleType) ? undefined : xsAnySimpleType);
  }

  get memberTypes(): readonly SimpleType[] {
    return this.rules.memberTypes;
  }

  get itemType(): SimpleType | undefined {
    return this.rules.itemType;
  }

  get role(): SimpleType["role"] {
    return this.rules.role;
  }

  get hasRoles(): boolean {
    return this.rules.hasRoles;
  }

  get spellingMatters(): boolean {
    return this.rules.spellingMatters;
  }

  get usesPrefixes(): boolean {
    return this.rules.usesPrefixes;
  }

  get rules(): Rules {
    if (this.knownRules) return this.knownRules;
    const { base } = this.definition;
    return (this.knownRules = flatten(this.definition, base && rulesOf(base), rulesOf));
  }

  private get definition(): Definition {
    return (this.knownDefinition ??= this.define());
  }

  normalize(text: string): string {
    const { normalization, whiteSpace } = this.rules;
    return normalize(text, normalization === "trim" ? normalization : whiteSpace);
  }

  parse(text: string, context: ReadContext): Value | Invalid {
    const rules = this.knownRules ?? this.rules;
    const known = rules.accepted?.get(text);
    if (known !== undefined) return known as Value;
    const normalized = normalize(text, rules.normalization);
    if (rules.isAnyText) return normalized as Value;
    const value = readChecked(rules, normalized, context);
    if (rules.accepted && typeof value === "string" && context.checksFacets) rules.accepted.set(value, value);
    if (rules.codec === undefined || value instanceof Invalid) return value as Value | Invalid;
    return decode(rules.codec, lexicalForm(rules, normalized, context)) as Value | Invalid;
  }

  format(value: unknown, context: WriteContext): string | Invalid {
    const { codec, write, facets, isText } = this.knownRules ?? this.rules;
    if (isText && codec === undefined && typeof value === "string") return value;
    let text = codec ? encode(codec, value) : write(value, context);
    if (typeof value === "string" && text !== value && (codec || text instanceof Invalid)) {
      const read = this.readInstead(value, text);
      if (read instanceof Invalid) return read;
      // A qualified name needs the document's prefix.
      if (read) text = this.usesPrefixes && !codec ? write(read.value, context) : this.normalize(value);
    }
    const isSettled = isText || (!facets.enumeration && facets.patterns.length === 0);
    return isSettled || typeof text !== "string" ? text : this.respell(text, context);
  }

  respell(text: string, context: WriteContext, fixed?: string): string {
    const { facets, space, isText } = this.rules;
    const { enumeration } = facets;
    const isSettled = (): boolean =>
      isText || ((enumeration?.spellings.has(text) ?? true) && meetsPatterns(facets, text));
    if (fixed === undefined ? isSettled() : text === fixed) return text;
    // It binds no prefix, so a qualified name keeps the one that the document has for it.
    const trial = trialContext(context);
    const key = this.keyOf(text, trial);
    if (fixed !== undefined) return this.keyOf(fixed, trial) === key ? fixed : this.respell(text, context);
    const listed = enumeration?.texts.get(
      space.family === "union" ? key : key.slice(space.family.length + 1),
    );
    if (listed !== undefined && meetsPatterns(facets, listed) && this.keyOf(listed, trial) === key)
      return listed;
    if (meetsPatterns(facets, text)) return text;
    for (const spelling of this.spellingsOf(text)) {
      if (meetsPatterns(facets, spelling) && this.keyOf(spelling, trial) === key) return spelling;
    }
    return text;
  }

  convert(input: unknown): Value | Invalid {
    const { codec, space } = this.rules;
    const value = codec ? input : space.convert(input);
    if (typeof input !== "string" || !(codec || value instanceof Invalid)) return value as Value | Invalid;
    const outcome = codec ? encode(codec, input) : (value as Invalid);
    const read = this.readInstead(input, outcome);
    if (read) return read instanceof Invalid ? read : read.value;
    // A `format` that calls `toString` takes strings too, though its values are none.
    const own = this.readGiven(outcome as string);
    return (own instanceof Invalid || typeof own === "string" ? input : own) as Value;
  }

  /**
   * Reads a string as XML text, unless it has a meaning as an input. `outcome` is the refusal of it as one, or what
   * a codec wrote for it. Undefined if that text stands.
   */
  private readInstead(input: string, outcome: string | Invalid): { value: Value } | Invalid | undefined {
    const isWritten = typeof outcome === "string";
    if (isWritten && !(this.readGiven(outcome) instanceof Invalid)) return undefined;
    const value = this.readGiven(input);
    if (!(value instanceof Invalid)) return { value };
    return isWritten ? undefined : outcome.code === "wrong-type" ? value : outcome;
  }

  private readGiven(text: string): Value | Invalid {
    return this.parse(text, {
      ...literalContext(),
      checksFacets: false,
      maxNumberLength: LONGEST_GIVEN_NUMBER,
    });
  }

  keyOf(text: string, context: ReadContext): string {
    const { space } = this.rules;
    const normalized = this.normalize(text);
    const value = space.read(normalized, context);
    if (value instanceof Invalid) return `invalid:${normalized}`;
    const key = space.key(value, normalized, context);
    // A union's key is its member's, which names the family already.
    return space.family === "union" ? key : `${space.family}:${key}`;
  }

  atomsOf(text: string, context: ReadContext): Atom[] {
    const normalized = this.normalize(text);
    return this.rules.space.atoms?.(normalized, context) ?? [{ type: this, text: normalized }];
  }

  holds(value: unknown): boolean {
    const { codec, space } = this.rules;
    return !codec && space.holds(value);
  }

  spellingsOf(text: string): Iterable<string> {
    return this.rules.space.spellings?.(text) ?? [];
  }
}

/** The base of every simple type: any text, as it stands. */
export const xsAnySimpleType: SimpleType<string, string> = /* @__PURE__ */ builtinType(
  "anySimpleType",
  () => ({}),
);

/** The type may be one that another copy of the package made. */
export function rulesOf(type: SimpleType): Rules {
  return (type as LazySimpleType<unknown, unknown>).rules;
}

function readChecked(rules: Rules, text: string, context: ReadContext): unknown {
  if (rules.isLimited && lengthOf(text) > context.maxNumberLength) return tooLong(text, context);
  const { space, facets } = rules;
  let value = rules.read(text, context);
  if (value instanceof Invalid) return withRespellings(value, rules, text, context);
  // The TypeScript type of an enumeration, and the safety of a number, rest on the facets.
  if (facets.enumeration && (context.checksFacets || (facets.enumeration.areLiterals && !rules.isCustom))) {
    const own = facets.enumeration.texts.get(rules.isText ? text : space.key(value, text, context));
    if (own === undefined) return notEnumerated(facets.enumeration, text);
    // The schema's string is shared by all values, and keeps no document alive.
    if (rules.isText) value = own;
  }
  const isUnsafe = rules.isSafeInteger && typeof value !== "number";
  if (rules.checks.length > 0 && (context.checksFacets || isUnsafe)) {
    const invalid = checkFacets(rules, lexicalForm(rules, text, context), value, context);
    if (invalid !== undefined) return invalid;
  }
  return isUnsafe ? new Mismatch("range", SAFE_INTEGER, quote(text)) : value;
}

/** Checks all facets but the enumeration. */
export function checkFacets(
  { checks }: Rules,
  text: string,
  value: unknown,
  context: ReadContext,
): Invalid | undefined {
  for (let index = 0; index < checks.length; index++) {
    const invalid = checks[index]!(text, context, value);
    if (invalid !== undefined) return invalid;
  }
  return undefined;
}

function tooLong(text: string, { maxNumberLength }: ReadContext): Invalid {
  const expected = `at most ${maxNumberLength} characters (the limit for a number, date or duration)`;
  return new Mismatch("limit", expected, `${quote(text)} (${text.length} characters)`);
}

function withRespellings(invalid: Invalid, rules: Rules, text: string, context: ReadContext): Invalid {
  if (!(invalid instanceof Mismatch)) return invalid;
  return invalid.suggesting(() =>
    respellings(text, (guess) => !(readChecked(rules, guess, context) instanceof Invalid)),
  );
}

function notEnumerated({ expected, texts }: Enumeration, text: string): Invalid {
  return new Mismatch("enumeration", expected, quote(text)).suggesting((budget) => {
    const nearest = nearestName(text, texts.values(), budget);
    return nearest === undefined ? [] : [nearest];
  });
}

/** In a union, the member that accepts a text decides about its white space (part 2, 4.3.6). */
function lexicalForm(rules: Rules, text: string, context: ReadContext): string {
  if (rules.memberTypes.length === 0) return text;
  const member = rules.space.memberFor?.(text, context);
  return member ? lexicalForm(rulesOf(member), member.normalize(text), context) : text;
}
