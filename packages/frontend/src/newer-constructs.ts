import type { SourceLocation } from "./graph.js";
import type { Reporter } from "./reporter.js";

/** The id of a diagnostic that reading as 1.1 would remove, which is what the version "auto" goes by. */
export const NEEDS_1_1 = "needs-xsd-1.1";

export const HOW_TO_READ_1_1 = "read the schemas with --xsd-version 1.1 or auto";

export function refuseNewer(construct: string, location: SourceLocation, report: Reporter): undefined {
  report.error(NEEDS_1_1, location, `${construct} needs XSD 1.1; ${HOW_TO_READ_1_1}`);
  return undefined;
}
