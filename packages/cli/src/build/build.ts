import { generate, type GenerateResult, type Host } from "@xsdbind/compiler";
import type { GenerateRequest } from "../arguments/command-line.js";
import { Failure } from "../failure.js";
import { announcingInterrupts, runInterruptibly } from "../host/interrupts.js";
import { nodeHost } from "../host/node-host.js";
import { formatWithPrettier } from "../host/prettier.js";
import { Progress } from "../terminal/progress.js";
import { errorLine } from "../terminal/report.js";
import type { Streams } from "../terminal/streams.js";
import { deliver } from "./deliver.js";
import { type Invocation, refreshed } from "./invocation.js";
import { changeAmong, WatchedFiles } from "./watched-files.js";

/** Compiles and writes, with `--watch` again and again. Tells whether the last time succeeded. */
export async function build(
  first: Invocation,
  streams: Streams,
  signal?: Pick<AbortSignal, "aborted">,
): Promise<boolean> {
  /* oxlint-disable no-await-in-loop -- each build waits for a change after the one before */
  for (let invocation = first; ; invocation = refreshed(invocation)) {
    const { request, optionsFiles } = invocation;
    const inputs = new WatchedFiles();
    let succeeded = false;
    if (request instanceof Failure) streams.stderr.write(errorLine(request.message));
    else {
      const result = await compile(request, inputs, streams);
      succeeded = deliver(result, streams);
      if (!goesOn(result, optionsFiles)) return succeeded;
    }
    streams.stderr.write(`xsdbind: ${succeeded ? "up to date" : "failed"}; watching for changes\n`);
    if (!(await changeAmong([inputs, optionsFiles], signal))) return succeeded;
  }
  /* oxlint-enable no-await-in-loop */
}

/** Only the change of an options file can mend an option. A check is one look, whatever else is asked. */
function goesOn({ settings, diagnostics }: GenerateResult, optionsFiles: WatchedFiles): boolean {
  const isHopeless = optionsFiles.isEmpty && diagnostics.some(({ id }) => id === "invalid-option");
  return settings.watch && !settings.check && !isHopeless;
}

async function compile(
  { command, options, schemas }: GenerateRequest,
  inputs: WatchedFiles,
  { stderr }: Streams,
): Promise<GenerateResult> {
  const progress = new Progress(stderr);
  const checks =
    options.check || schemas.some((schema) => typeof schema !== "string" && schema.options.check);
  const host: Host = {
    ...nodeHost,
    resolve: (path) => inputs.resolve(path),
    read(path) {
      inputs.add(path);
      return nodeHost.read(path);
    },
    format: (path, text) => formatWithPrettier(path, text, (configFile) => inputs.add(configFile)),
    downloads: checks ? undefined : nodeHost.downloads,
    progress: (activity) => progress.show(activity),
    run: runInterruptibly,
  };
  try {
    return await announcingInterrupts(
      () => generate({ ...options, command, schemas }, host),
      () => progress.clear(),
    );
  } finally {
    progress.clear();
  }
}
