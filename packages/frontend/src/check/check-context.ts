import type { XsdVersion } from "@xsdbind/datatypes";
import type { Reporter } from "../diagnostics/reporter.js";
import type { SchemaSource } from "./schema-node.js";

/** What the check of one document shares. */
export interface CheckContext {
  readonly source: SchemaSource;
  readonly version: XsdVersion;
  readonly report: Reporter;
  readonly ids: Set<string>;
}
