import { DEFAULT_XML_LIMITS, type XmlLimits } from "@xsdbind/xml";
import type { IssueListener } from "./issues/issue-log.js";

/** Bounds on hostile input. The defaults are far above what real documents need. */
export interface Limits extends XmlLimits {
  /** The most characters in a number, date or duration. */
  readonly numberLength: number;
  /** How many issues are collected before the work stops. */
  readonly issues: number;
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
