import type { EventSource } from "@xsdbind/xml";
import type { ReadContext } from "@xsdbind/datatypes";
import type { IssueCode } from "../issues/issue.js";
import type { IssueLog } from "../issues/issue-log.js";
import type { NamespaceMove } from "../model/schema-hints.js";
import type { IdTable } from "./id-table.js";
import type { Observers } from "./observers.js";

/**
 * All that the engine's parts, observers and sinks see of it. An issue is one of the innermost open element, or with
 * `attribute` of the attribute that has this local name and stands at `index` in the tag.
 */
export interface EngineContext extends ReadContext {
  readonly source: EventSource;
  readonly log: IssueLog;
  /** The input is part of a document, so that what it refers to may be elsewhere. */
  readonly isFragment: boolean;
  /** What `namespaceAliases` does to a namespace, if it was given. */
  readonly move?: NamespaceMove;
  /** How many attributes have been refused so far. Observers are not told of those. */
  readonly refusedAttributes: number;
  report(code: IssueCode, message: string, attribute?: string, index?: number): void;
  /** Reports something that the `unknown` option may let through. */
  reportUnknown(code: IssueCode, describe: () => string, attribute?: string, index?: number): void;
  /** Reports a bad value, which the `invalid` option may let through if it is optional. Returns whether it did. */
  reportBad(
    code: IssueCode,
    message: string,
    isOptional: boolean,
    attribute?: string,
    index?: number,
  ): boolean;
  /** Reports a fault that the work cannot go on after. */
  abort(code: IssueCode, message: string): never;
}

/** With the checks that span elements, for the parts that find the values which those need. */
export interface ValueContext extends EngineContext {
  refusedAttributes: number;
  readonly ids: IdTable;
  readonly observers: Observers;
}
