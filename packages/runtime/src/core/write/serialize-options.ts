import { dtdOf } from "@xsdbind/xml";
import {
  BOOLEAN,
  type CommonOptions,
  isArrayOf,
  isText,
  isTextByKey,
  oneOf,
  type OptionRules,
  type ParseOptions,
  UNKNOWN,
  VALIDATING_OPTIONS,
} from "../issues/options.js";
import type { AnyInstruction } from "../model/any-element.js";
import { isFields } from "../model/fields.js";
import { isRootName } from "../plan/root-plan.js";

/** The options of the serialize functions. */
export interface SerializeOptions extends CommonOptions {
  /**
   * False writes the value even if the schema does not allow it. JavaScript types are still checked.
   * @defaultValue true
   */
  readonly validate?: boolean | undefined;
  /**
   * Indents, though never inside mixed or wildcard content. A string is one step of the indentation, such as "\t".
   * @defaultValue true
   */
  readonly pretty?: boolean | string | undefined;
  /** @defaultValue the document's if its white space was kept, else "\n" */
  readonly lineEnd?: "\n" | "\r\n" | undefined;
  /**
   * False writes an empty element as `<a></a>`.
   * @defaultValue true
   */
  readonly selfClosing?: boolean | undefined;
  /** The elements whose text is written as CDATA: by local name, or as a function says. */
  readonly cdata?:
    readonly string[] | ((local: string, text: string, namespace: string) => boolean) | undefined;
  /**
   * Starts with `<?xml …?>`.
   * @defaultValue true
   */
  readonly declaration?: boolean | undefined;
  /** Says `standalone="yes"` or `"no"` in the declaration, in place of what the document said. */
  readonly standalone?: boolean | undefined;
  /** A whole DOCTYPE declaration, in place of the document's own. */
  readonly doctype?: string | undefined;
  /** Processing instructions to put after the declaration, such as `xml-stylesheet`. */
  readonly instructions?: readonly AnyInstruction[] | undefined;
  /**
   * Starts with U+FEFF. UTF-16 always does, and an encoding outside Unicode cannot.
   * @defaultValue false, unless the document had one and its spelling was kept
   */
  readonly byteOrderMark?: boolean | undefined;
  /**
   * Prefix to namespace, declared on the root and preferred to the document's own. "" is the default. False gives no
   * element a prefix, and switches the default namespace wherever it changes.
   */
  readonly prefixes?: Readonly<Record<string, string>> | false | undefined;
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
  /**
   * The name of the root, where the descriptor is a type: "line" in the type's namespace, or "{namespace}line".
   * @defaultValue the name that the value was read with, or else the type's
   */
  readonly rootName?: string | undefined;
  /**
   * "keep" lets through inside an `AnyElement` what it lets through in reading, such as an `xsi:type` from another
   * binding. What was read in that way needs no option.
   * @defaultValue "error"
   */
  readonly unknown?: ParseOptions["unknown"];
}

export const SERIALIZE_OPTIONS: OptionRules<SerializeOptions> = {
  ...VALIDATING_OPTIONS,
  pretty: [
    "true, false, or blanks and tabs",
    (value) => typeof value === "boolean" || (isText(value) && /^[ \t]*$/.test(value)),
  ],
  lineEnd: oneOf("\n", "\r\n"),
  selfClosing: BOOLEAN,
  cdata: [
    "an array of local names or a function",
    (value) => typeof value === "function" || isArrayOf(value, isText),
  ],
  standalone: BOOLEAN,
  doctype: ["one well-formed DOCTYPE", (value) => isText(value) && dtdOf(value) !== undefined],
  instructions: [
    "an array of { target, data }",
    (value) => isArrayOf(value, (each) => isFields(each) && isText(each["target"]) && isText(each["data"])),
  ],
  byteOrderMark: BOOLEAN,
  declaration: BOOLEAN,
  prefixes: ["an object of namespaces by prefix, or false", (value) => value === false || isTextByKey(value)],
  schemaLocation: [
    "a string or an object of locations by namespace",
    (value) => typeof value === "string" || isTextByKey(value),
  ],
  omitDefaults: BOOLEAN,
  rootName: ["an XML name", isRootName],
  unknown: UNKNOWN,
};
