import { isNCName } from "@xsdbind/xml";
import { orThrow, wrongText, wrongType } from "../mismatch.js";
import type { Invalid } from "../simple-type.js";
import { SimpleValue } from "./simple-value.js";

/** What is taken for an `xs:QName`. A string is "{namespace}local", or "local" for no namespace. */
export type QNameInput =
  | QName
  | string
  | { readonly namespace: string; readonly local: string; readonly prefix?: string | undefined };

/** Stands for whichever namespace is the default. No URI has two "#". */
export const DEFAULT_NAMESPACE = "##default";

/** A name in a namespace. */
export class QName extends SimpleValue {
  /** "" for no namespace. */
  declare readonly namespace: string;
  declare readonly local: string;
  /** The prefix that it was read with, and is written with if possible; "" for none. */
  declare readonly prefix: string;

  /** Checks nothing, unlike `from`. */
  constructor(namespace: string, local: string, prefix = "") {
    super();
    this.namespace = namespace;
    this.local = local;
    this.prefix = prefix;
  }

  /** @throws XsdError if the local name or the prefix is no XML name without a colon. */
  static from(input: QNameInput): QName {
    return orThrow(toQName(input));
  }

  /**
   * A name that is written without a prefix, whatever the default namespace is there, as the references of BPMN are.
   * Its `namespace` is "##default".
   */
  static bare(local: string): QName {
    return QName.from({ namespace: DEFAULT_NAMESPACE, local });
  }

  get typeName(): "QName" {
    return "QName";
  }

  /** The prefix does not count. */
  equals(other: unknown): boolean {
    return other instanceof QName && other.local === this.local && other.namespace === this.namespace;
  }

  /** "{namespace}local", or "local" for no namespace. */
  toString(): string {
    return this.namespace === "" ? this.local : `{${this.namespace}}${this.local}`;
  }
}

export function toQName(input: unknown): QName | Invalid {
  const name = typeof input === "string" ? fromText(input) : fromFields(input);
  if (!name) return wrongType('a QName, { namespace, local } or "{namespace}local"', input);
  if (!isNCName(name.local)) return wrongText('a name as "{namespace}local" or "local"', name.toString());
  return name.prefix === "" || isNCName(name.prefix) ? name : wrongText("a namespace prefix", name.prefix);
}

function fromText(text: string): QName {
  const end = text.startsWith("{") ? text.lastIndexOf("}") : -1;
  return new QName(end < 0 ? "" : text.slice(1, end), text.slice(end + 1));
}

function fromFields(input: unknown): QName | undefined {
  if (input instanceof QName) return input;
  const { namespace, local, prefix = "" }: Record<string, unknown> = Object(input);
  const isComplete = typeof namespace === "string" && typeof local === "string" && typeof prefix === "string";
  return isComplete ? new QName(namespace, local, prefix) : undefined;
}
