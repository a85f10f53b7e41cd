import { type GenerateRequest, readCommandLine } from "../arguments/command-line.js";
import { Failure } from "../failure.js";
import { WatchedFiles } from "./watched-files.js";

/** What a command line asks for, with the options files that this came from. */
export interface Invocation<Request = GenerateRequest | Failure> {
  readonly argv: readonly string[];
  readonly request: Request;
  readonly optionsFiles: WatchedFiles;
}

/** Reads a command line. A fault in it is a result, since a change of an options file may mend it. */
export function readInvocation(
  argv: readonly string[],
): Invocation<ReturnType<typeof readCommandLine> | Failure> {
  const optionsFiles = new WatchedFiles();
  try {
    return { argv, optionsFiles, request: readCommandLine(argv, (path) => optionsFiles.add(path)) };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { argv, optionsFiles, request: error };
  }
}

/** Reads it again only after a change, since an options file may be a pipe. */
export function refreshed(invocation: Invocation): Invocation {
  if (!invocation.optionsFiles.hasChanged) return invocation;
  const { argv, request, optionsFiles } = readInvocation(invocation.argv);
  if (request instanceof Failure || request.kind === "generate") return { argv, request, optionsFiles };
  return {
    argv,
    optionsFiles,
    request: new Failure("the options files no longer ask for 'tree' or 'parser'"),
  };
}
