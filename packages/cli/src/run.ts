import { readInvocation } from "./build/invocation.js";
import { Failure } from "./failure.js";
import { systemReasonOf } from "./system-error.js";
import { errorLine } from "./terminal/report.js";
import type { Streams } from "./terminal/streams.js";

/**
 * Runs the `xsdbind` command. It never exits the process and keeps no state, so it can be called many times.
 *
 * @param argv - The words after the program's name.
 * @param signal - An `AbortSignal` that ends `--watch`, which otherwise goes on until the process ends.
 * @returns The exit code: 0, or 1 for any failure.
 * @example
 * ```ts examples/without-generation/main.ts
 * const status = await run(["validate", "--schema", "tasks.xsd", "tasks.xml"]);
 * ```
 */
export async function run(
  argv: readonly string[],
  streams: Streams = process,
  signal?: { readonly aborted: boolean },
): Promise<number> {
  const { stdout, stderr } = streams;
  try {
    requireArguments(argv, signal);
    const { request, optionsFiles } = readInvocation(argv);
    if (request instanceof Failure) throw request;
    if (request.kind === "documents" && request.command === "sample") {
      const { runSample } = await import("./documents/sample.js");
      return (await runSample(request, streams)) ? 0 : 1;
    }
    if (request.kind === "documents") {
      const { workOnDocuments } = await import("./documents/work-on-documents.js");
      return (await workOnDocuments(request, streams)) ? 0 : 1;
    }
    if (request.kind === "print") {
      stdout.write(request.text);
      return 0;
    }
    const { build } = await import("./build/build.js");
    return (await build({ argv, request, optionsFiles }, streams, signal)) ? 0 : 1;
  } catch (error) {
    stderr.write(
      errorLine(
        error instanceof Failure ? error.message : `a fault in xsdbind itself: ${systemReasonOf(error)}`,
      ),
    );
    return 1;
  }
}

/** A caller in JavaScript has no compiler to check them. */
function requireArguments(argv: unknown, signal: { readonly aborted: unknown } | undefined): void {
  if (!Array.isArray(argv) || !argv.every((word) => typeof word === "string"))
    throw new Failure("invalid value for 'argv': expected an array of strings");
  if (signal && typeof signal.aborted !== "boolean")
    throw new Failure("invalid value for 'signal': expected an AbortSignal");
}
