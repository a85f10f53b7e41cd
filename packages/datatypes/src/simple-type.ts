import { isOfBrand } from "@xsdbind/xml";
import { SuggestionBudget } from "./nearest-name.js";

export type XsdVersion = "1.0" | "1.1";
export type WhiteSpace = "preserve" | "replace" | "collapse";

/** Why a text or a value was refused. Returned, not thrown: unions and `validate` meet many. */
export class Invalid {
  /** "invalid-value" for the lexical space, "wrong-type" for a JavaScript value, else the facet. */
  readonly code: InvalidCode;
  private readonly text: string;

  constructor(code: InvalidCode, message: string) {
    this.code = code;
    this.text = message;
  }

  /** Says what was found and what was expected, without naming the element or attribute. */
  get message(): string {
    return this.describe(new SuggestionBudget());
  }

  /** The message for one of a document's many values, with a suggestion only as far as the budget allows. */
  describe(_budget: SuggestionBudget): string {
    return this.text;
  }

  /** The brand by which another copy of the package knows an instance. */
  get [Symbol.species](): string {
    return "xsdbind.Invalid";
  }

  static [Symbol.hasInstance](value: unknown): boolean {
    // Every value that is read or written is asked, and a property that is no getter answers sooner.
    return (
      typeof value === "object" && (value as Invalid | null)?.code !== undefined && isOfBrand(this, value)
    );
  }
}

/** A check was given up, so that a union must not go on to its next member. */
export class Undecided extends Invalid {}

export type InvalidCode =
  | "invalid-value"
  | "wrong-type"
  | "enumeration"
  | "pattern"
  | "length"
  | "range"
  | "digits"
  | "timezone"
  | "assertion"
  | "limit";

/** What reading a value needs to know of its surroundings. */
export interface ReadContext {
  readonly version: XsdVersion;
  /** False skips the facets, except those that the TypeScript type or a union's choice rests on. */
  readonly checksFacets: boolean;
  /** The most characters that a number, date or duration may have. */
  readonly maxNumberLength: number;
  /** The most steps that an assertion may take, if not the default. */
  readonly maxXPathSteps?: number | undefined;
  /** The namespace of a prefix: "" for the empty prefix with no default, undefined if it is unbound. */
  resolvePrefix(prefix: string): string | undefined;
}

/** What writing a value needs to know of its surroundings. */
export interface WriteContext {
  readonly version: XsdVersion;
  /** A prefix for the namespace, declared on demand; `wanted` is the one that the value came with. */
  prefixFor(namespace: string, wanted: string): string;
}

/** One atomic value inside a text, with the type that accepted it: no union and no list. */
export interface Atom {
  readonly type: SimpleType;
  /** Normalized. */
  readonly text: string;
}

/** A simple type. `Value` is what reading gives, `Input` what writing and constructors take. */
export interface SimpleType<Value = unknown, Input = unknown> {
  readonly kind: "simple";
  /** The local name; undefined if the type is anonymous. */
  readonly name: string | undefined;
  readonly namespace: string;
  /** Undefined for `anySimpleType` alone. */
  readonly base: SimpleType | undefined;
  /** The members of a union, also of a restricted one; else empty. */
  readonly memberTypes: readonly SimpleType[];
  /** The item type of a list, also of a restricted one. */
  readonly itemType: SimpleType | undefined;
  /** For an atomic type derived from one of these: the rule that the whole document must keep. */
  readonly role: "ID" | "IDREF" | "ENTITY" | undefined;
  /** Whether this type, its item type or a member type has a role. */
  readonly hasRoles: boolean;
  /** Whether `format(parse(text))` can be invalid or mean something else: a pattern on a number, a union. */
  readonly spellingMatters: boolean;
  /** Whether its texts can hold a prefix, as those of a QName do. */
  readonly usesPrefixes: boolean;
  /** Never set: carries `Input` for the type checker. */
  readonly inputType?: Input;

  /** Applies the `whiteSpace` facet. */
  normalize(text: string): string;
  /** Normalizes, checks and converts. */
  parse(text: string, context: ReadContext): Value | Invalid;
  /**
   * The text of whatever `convert` takes. Checks the JavaScript type and not the facets, but spells it as
   * `respell` does, and in a union picks a member that takes the value.
   */
  format(value: unknown, context: WriteContext): string | Invalid;
  /**
   * The same value as the schema spells it: as `fixed` or as an enumerator, else in a usual spelling that the
   * patterns allow. The text itself if there is none.
   */
  respell(text: string, context: WriteContext, fixed?: string): string;
  /**
   * Turns an `Input` into a `Value`, without checking facets. It also takes what `JSON.stringify` or
   * `structuredClone` made of a value, and reads a string that is no `Input` as XML text.
   */
  convert(input: unknown): Value | Invalid;
  /** For a valid text: a string that is the same just when the values are equal, across all types. */
  keyOf(text: string, context: ReadContext): string;
  /** For a valid text: its atomic values. */
  atomsOf(text: string, context: ReadContext): Atom[];
  /** Whether this is a `Value` already, by its JavaScript type alone. Never true with a codec. */
  holds(value: unknown): boolean;
  /** For a normalized text: other ways to write it, the most usual first. A union may read them otherwise. */
  spellingsOf(text: string): Iterable<string>;
}

/** A compiled XSD regular expression. */
export interface Pattern {
  /** As the schema wrote it, for messages. */
  readonly source: string;
  /** Matches whole texts; a `RegExp` as a rule. */
  readonly matcher: { test(text: string): boolean };
}

/** A literal of the schema, with the prefixes that it uses if it holds a QName. */
export type Literal =
  string | { readonly text: string; readonly prefixes: readonly (readonly [string, string])[] };

/** The text of a literal, without its prefixes. */
export function textOf(literal: Literal): string {
  return typeof literal === "string" ? literal : literal.text;
}

/** A user's own reading and writing of a simple value. Both may throw. */
export interface Codec<Value = unknown> {
  parse(text: string): Value;
  format(value: Value): string;
}

/** An assertion facet of XSD 1.1. */
export interface ValueAssertion {
  /** `type` is the base of the step that states it, which `$value` is typed by; `text` is normalized. */
  check(type: SimpleType, text: string, context: ReadContext): Invalid | undefined;
}

/** What `listOf` and `unionOf` give. It brings their code, so that a bundle has it only for a schema that needs it. */
export interface Variety {
  readonly itemType?: SimpleType;
  readonly memberTypes?: readonly SimpleType[];
}

/** One derivation step, as generated code states it: either `base` or `variety`. */
export interface SimpleTypeDefinition {
  readonly name?: string;
  readonly namespace?: string;
  readonly base?: SimpleType;
  readonly variety?: Variety;
  /** Set on an integer type whose facets keep it in the safe range, though its base's do not. */
  readonly safeInteger?: true;
  /** Replaces the representation, here and in the types derived from this one. */
  readonly codec?: Codec;
  readonly whiteSpace?: WhiteSpace;
  /** A text must match one of them. */
  readonly patterns?: readonly Pattern[];
  readonly enumeration?: readonly Literal[];
  readonly length?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly minInclusive?: string;
  readonly minExclusive?: string;
  readonly maxInclusive?: string;
  readonly maxExclusive?: string;
  readonly totalDigits?: number;
  readonly fractionDigits?: number;
  readonly explicitTimezone?: "required" | "prohibited" | "optional";
  /** Only with `base`. All must hold. */
  readonly assertions?: readonly ValueAssertion[];
}
