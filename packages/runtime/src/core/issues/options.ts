import { DEFAULT_XML_LIMITS, type XmlLimits } from "@xsdbind/xml";
import { describeValue } from "@xsdbind/datatypes";
import { isFields } from "../model/fields.js";
import type { IssueListener } from "./issue-log.js";
import { listOf } from "./wording.js";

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
   * "keep" writes comments and processing instructions back, each with the element that follows it.
   * @defaultValue "skip"
   */
  readonly comments?: "skip" | "keep" | undefined;
  /**
   * "keep" writes indentation, blank lines, line ends and the order of attributes back as they were.
   * @defaultValue "skip"
   */
  readonly whitespace?: "skip" | "keep" | undefined;
  /** "saxes" forces the reference tokenizer. A bundle that is not for Node needs the condition "xsdbind-saxes". */
  readonly tokenizer?: "scanner" | "saxes" | undefined;
  /** The encoding of bytes, in place of the one that they declare. */
  readonly encoding?: string | undefined;
}

/** The options of the serialize functions. */
export interface SerializeOptions extends CommonOptions {
  /**
   * False writes the value even if the schema does not allow it. JavaScript types are still checked.
   * @defaultValue true
   */
  readonly validate?: boolean | undefined;
  /**
   * Indents, though never inside mixed or wildcard content.
   * @defaultValue true
   */
  readonly pretty?: boolean | undefined;
  /**
   * Starts with `<?xml …?>`.
   * @defaultValue true
   */
  readonly declaration?: boolean | undefined;
  /** Prefix to namespace, declared on the root and preferred to the document's own. "" is the default. */
  readonly prefixes?: Readonly<Record<string, string>> | undefined;
  /**
   * Namespace to schema location, in place of the document's own hints. A string is the location for the
   * root element's namespace.
   */
  readonly schemaLocation?: string | Readonly<Record<string, string>> | undefined;
  /**
   * Leaves out every optional attribute that equals its default, also one that was given.
   * @defaultValue false
   */
  readonly omitDefaults?: boolean | undefined;
}

const RUNTIME_LIMITS = { numberLength: 10_000, issues: 100 };

export function limitOf(options: CommonOptions, name: "numberLength" | "issues" | "depth"): number {
  return options.limits?.[name] ?? (name === "depth" ? DEFAULT_XML_LIMITS.depth : RUNTIME_LIMITS[name]);
}

/** The right values of an option: in words, and as a test. */
export type OptionRule = readonly [expected: string, accepts: (value: unknown) => boolean];

export type OptionRules<Options> = { readonly [Name in keyof Options]-?: OptionRule };

export function oneOf(...values: readonly unknown[]): OptionRule {
  return [listOf(values.map((value) => JSON.stringify(value))), (value) => values.includes(value)];
}

function isTextByKey(value: unknown): boolean {
  return isFields(value) && Object.values(value).every((each) => typeof each === "string");
}

const BOOLEAN = /* @__PURE__ */ oneOf(true, false);
const SKIP_OR_KEEP = /* @__PURE__ */ oneOf("skip", "keep");
const BOUND: OptionRule = ["a number from 0", (value) => typeof value === "number" && value >= 0];
export const ENCODING: OptionRule = ["the name of an encoding", (value) => typeof value === "string"];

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
  unknown: oneOf("error", "skip", "keep"),
  comments: SKIP_OR_KEEP,
  whitespace: SKIP_OR_KEEP,
  tokenizer: oneOf("scanner", "saxes"),
  encoding: ENCODING,
};

export const SERIALIZE_OPTIONS: OptionRules<SerializeOptions> = {
  ...VALIDATING_OPTIONS,
  pretty: BOOLEAN,
  declaration: BOOLEAN,
  prefixes: ["an object of namespaces by prefix", isTextByKey],
  schemaLocation: [
    "a string or an object of locations by namespace",
    (value) => typeof value === "string" || isTextByKey(value),
  ],
  omitDefaults: BOOLEAN,
};

/**
 * Keys without a rule are ignored, so that one object can serve several functions. `null` counts as absent.
 * @throws TypeError for a wrong value.
 */
export function checkOptions(options: CommonOptions, rules: Readonly<Record<string, OptionRule>>): void {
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
