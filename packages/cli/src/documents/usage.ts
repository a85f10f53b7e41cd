import type { DocumentRequest } from "../arguments/command-line.js";
import { Failure } from "../failure.js";

/** The refusal of a command line, which points to the help. */
export function usage({ command }: DocumentRequest, message: string): Failure {
  return new Failure(`${message}; see 'xsdbind ${command} --help'`);
}
