import manifest from "../../../package.json" with { type: "json" };
import { readCommandLine } from "./command-line.js";
import { Failure } from "./failure.js";
import { diagnosticLine, errorLine } from "./report.js";
import { reasonOf } from "./system-error.js";
import { writeFiles } from "./write-files.js";

/** Where the command prints. `process` is one. */
export interface Streams {
  readonly stdout: { write(text: string): unknown };
  readonly stderr: { write(text: string): unknown; readonly isTTY?: boolean };
}

/**
 * Runs the `xsdbind` command. It never exits the process and keeps no state, so it can be called many times.
 *
 * @param argv - The words after the program's name.
 * @returns The exit code: 0, or 1 for any failure.
 */
export async function run(argv: readonly string[], { stdout, stderr }: Streams = process): Promise<number> {
  try {
    const request = readCommandLine(argv);
    if (request.kind === "version") {
      stdout.write(`${manifest.version}\n`);
      return 0;
    }
    if (request.kind === "help") {
      const { helpText } = await import("./help.js");
      stdout.write(await helpText(request.command));
      return 0;
    }
    const { generate } = await import("./api.js");
    const { files, diagnostics, trace } = await generate({ ...request.options, schemas: request.schemas });
    for (const line of trace) stderr.write(`${line}\n`);
    for (const diagnostic of diagnostics) stderr.write(diagnosticLine(diagnostic, stderr.isTTY));
    if (diagnostics.some(({ severity }) => severity === "error")) return 1;
    writeFiles(files);
    return 0;
  } catch (error) {
    stderr.write(
      errorLine(error instanceof Failure ? error.message : `a fault in xsdbind itself: ${reasonOf(error)}`),
    );
    return 1;
  }
}
