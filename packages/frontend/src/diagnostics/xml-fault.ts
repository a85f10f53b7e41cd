import type { XmlError } from "@xsdbind/xml";
import type { SourceLocation } from "../graph/graph.js";

/** Where in a file the XML reader gave up; its start, if the reader does not say. */
export function locationOfFault({ position }: XmlError, file: string): SourceLocation {
  return { file, line: 1, column: 1, ...position };
}
