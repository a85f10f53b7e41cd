import { DEFAULT_XML_LIMITS, type XmlLimits } from "@xsdbind/xml";
import { describeValue } from "@xsdbind/datatypes";
import { isFields } from "../model/fields.js";
import type { IssueListener } from "./issue-log.js";
import { joinWithOr } from "./wording.js";

/** Bounds on hostile input. The defaults are far above what real documents need. */
export interface Limits extends XmlLimits {
  /** The most characters in a number, date or duration. */
  readonly numberLength: number;
  /** How many issues are collected before the work stops. */
  readonly issues: number;
  /** How many steps one test of an XSD 1.1 assertion or alternative may take on one element or value. */
  readonly xpathSteps?: number;
}

/** What reading and writing have in common. */
export interface CommonOptions {
  /** Sees each issue as it is found. Returning `false` or `"stop"` ends the work at once. */
  readonly onIssue?: IssueListener | undefined;
  /** Changes some of the bounds on hostile input. */
  readonly limits?: Partial<Limits> | undefined;
}

/** The options of the parse functions. */
export interface ParseOptions extends CommonOptions {
  /**
   * False skips facets, fixed values, IDs and identity constraints. The structure and whatever else
   * the TypeScript types promise are still checked.
   * @defaultValue true
   */
  readonly validate?: boolean | undefined;
  /**
   * What to do with elements, attributes and text that the schema does not allow. "skip" drops them and
   * "keep" writes them back; both report them through `onIssue`, and accept children in the wrong order.
   * @defaultValue "error"
   */
  readonly unknown?: "error" | "skip" | "keep" | undefined;
  /**
   * What to do with an optional member or an item of an array whose value is bad, or that occurs once too often. With
   * "skip" and "keep" it reads as absent and is reported through `onIssue`; "keep" writes it back.
   * @defaultValue "error"
   */
  readonly invalid?: "error" | "skip" | "keep" | undefined;
  /**
   * "keep" writes comments and processing instructions back, each with the element on whose last line it starts,
   * or else with the one that follows.
   * @defaultValue "skip"
   */
  readonly comments?: "skip" | "keep" | undefined;
  /**
   * "keep" writes indentation, blank lines, line ends and the order of attributes back as they were.
   * @defaultValue "skip"
   */
  readonly whitespace?: "skip" | "keep" | undefined;
  /**
   * "keep" implies the other two, and keeps how each tag, text and value was written. With no edit, the output is then
   * the input.
   * @defaultValue "skip"
   */
  readonly spelling?: "skip" | "keep" | undefined;
  /**
   * The document's namespace to the schema's, with "" for none. Names, `xsi:type` and QName values are read as if the
   * document had used the latter. Local names that the schema leaves unqualified stay so.
   */
  readonly namespaceAliases?: Readonly<Record<string, string>> | undefined;
  /** "saxes" forces the reference tokenizer. A bundle that is not for Node needs the condition "xsdbind-saxes". */
  readonly tokenizer?: "scanner" | "saxes" | undefined;
  /** The encoding of bytes, in place of the one that they declare. */
  readonly encoding?: string | undefined;
}

const RUNTIME_LIMITS = { numberLength: 10_000, issues: 100 };

export function limitOf(options: CommonOptions, name: "numberLength" | "issues" | "depth"): number {
  return options.limits?.[name] ?? (name === "depth" ? DEFAULT_XML_LIMITS.depth : RUNTIME_LIMITS[name]);
}

/** The right values of an option: in words, and as a test. */
export type OptionRule = readonly [expected: string, accepts: (value: unknown) => boolean];

export type OptionRules<Options> = { readonly [Name in keyof Options]-?: OptionRule };

export function oneOf(...values: readonly unknown[]): OptionRule {
  return [joinWithOr(values.map((value) => JSON.stringify(value))), (value) => values.includes(value)];
}

export function isText(value: unknown): value is string {
  return typeof value === "string";
}

export function isArrayOf(value: unknown, isItem: (item: unknown) => boolean): boolean {
  return Array.isArray(value) && value.every(isItem);
}

export function isTextByKey(value: unknown): boolean {
  return isFields(value) && Object.values(value).every(isText);
}

export const BOOLEAN = /* @__PURE__ */ oneOf(true, false);
export const UNKNOWN = /* @__PURE__ */ oneOf("error", "skip", "keep");
const SKIP_OR_KEEP = /* @__PURE__ */ oneOf("skip", "keep");
const BOUND: OptionRule = ["a number from 0", (value) => typeof value === "number" && value >= 0];
export const ENCODING: OptionRule = ["the name of an encoding", isText];

export const COMMON_OPTIONS: OptionRules<CommonOptions> = {
  onIssue: ["a function", (value) => typeof value === "function"],
  limits: ["an object of numbers", isFields],
};

export const VALIDATING_OPTIONS: OptionRules<Pick<ParseOptions, "onIssue" | "limits" | "validate">> = {
  ...COMMON_OPTIONS,
  validate: BOOLEAN,
};

export const PARSE_OPTIONS: OptionRules<ParseOptions> = {
  ...VALIDATING_OPTIONS,
  unknown: UNKNOWN,
  invalid: UNKNOWN,
  comments: SKIP_OR_KEEP,
  whitespace: SKIP_OR_KEEP,
  spelling: SKIP_OR_KEEP,
  namespaceAliases: ["an object of namespaces", isTextByKey],
  tokenizer: oneOf("scanner", "saxes"),
  encoding: ENCODING,
};

/**
 * Keys without a rule are ignored, so that one object can serve several functions. `null` counts as absent.
 * @throws TypeError for a wrong value.
 */
export function checkOptions(
  options: object & CommonOptions,
  rules: Readonly<Record<string, OptionRule>>,
): void {
  const check = (name: string, value: unknown, [expected, accepts]: OptionRule): void => {
    if (value === undefined || value === null || accepts(value)) return;
    throw new TypeError(`found ${describeValue(value)} as the option "${name}", expected ${expected}`);
  };
  for (const name in rules) check(name, options[name as keyof CommonOptions], rules[name]!);
  if (!options.limits) return;
  for (const name in { ...DEFAULT_XML_LIMITS, ...RUNTIME_LIMITS })
    check(`limits.${name}`, options.limits[name as keyof Limits], BOUND);
  check("limits.xpathSteps", options.limits.xpathSteps, BOUND);
}
