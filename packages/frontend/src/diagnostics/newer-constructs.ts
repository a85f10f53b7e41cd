import type { SourceLocation } from "../graph/graph.js";
import type { Diagnostic } from "./diagnostic.js";
import type { Reporter } from "./reporter.js";

export const HOW_TO_READ_1_1 = "read the schemas with --xsd-version 1.1 or auto";

export function refuseNewer(construct: string, location: SourceLocation, report: Reporter): undefined {
  report.error("newer-construct", location, `${construct} needs XSD 1.1; ${HOW_TO_READ_1_1}`);
  return undefined;
}

/** Whether a reading as 1.0 met something of 1.1, which is what the version "auto" goes by. */
export function asksForNewer({ id }: Diagnostic): boolean {
  return id === "newer-construct";
}
