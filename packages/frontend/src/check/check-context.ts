import type { XsdVersion } from "@xsdbind/datatypes";
import type { Reporter } from "../diagnostics/reporter.js";
import type { SchemaSource } from "./schema-node.js";

export interface Check {
  readonly source: SchemaSource;
  readonly version: XsdVersion;
  readonly report: Reporter;
  readonly ids: Set<string>;
}
