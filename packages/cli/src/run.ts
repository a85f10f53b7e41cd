import type { Streams } from "./terminal/streams.js";
import manifest from "../../../package.json" with { type: "json" };
import { readCommandLine } from "./arguments/command-line.js";
import { Failure } from "./failure.js";
import { errorLine } from "./terminal/report.js";
import { reasonOf } from "./system-error.js";

/**
 * Runs the `xsdbind` command. It never exits the process and keeps no state, so it can be called many times.
 *
 * @param argv - The words after the program's name.
 * @param signal - An `AbortSignal` that ends `--watch`, which otherwise goes on until the process ends.
 * @returns The exit code: 0, or 1 for any failure.
 */
export async function run(
  argv: readonly string[],
  streams: Streams = process,
  signal?: { readonly aborted: boolean },
): Promise<number> {
  const { stdout, stderr } = streams;
  try {
    const request = readCommandLine(argv);
    if (request.kind === "version") {
      stdout.write(`${manifest.version}\n`);
      return 0;
    }
    if (request.kind === "completion") {
      const { completionScript } = await import("./manual/completion.js");
      stdout.write(completionScript(request.shell));
      return 0;
    }
    if (request.kind === "man") {
      const { manPage } = await import("./manual/man-page.js");
      stdout.write(manPage());
      return 0;
    }
    if (request.kind === "help") {
      const { helpText } = await import("./manual/help.js");
      stdout.write(helpText(request.command));
      return 0;
    }
    if (request.kind === "documents") {
      const { workOnDocuments } = await import("./documents/work-on-documents.js");
      return (await workOnDocuments(request, streams)) ? 0 : 1;
    }
    const { build } = await import("./build/build.js");
    const options = { ...request.options, command: request.command, schemas: request.schemas };
    return (await build(options, { stdout, stderr }, signal)) ? 0 : 1;
  } catch (error) {
    stderr.write(
      errorLine(error instanceof Failure ? error.message : `a fault in xsdbind itself: ${reasonOf(error)}`),
    );
    return 1;
  }
}
