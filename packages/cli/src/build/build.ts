import { generate, type GenerateOptions, type GenerateResult, type Host } from "@xsdbind/compiler";
import { nodeHost } from "../host/node-host.js";
import { Progress } from "../terminal/progress.js";
import type { Streams } from "../terminal/streams.js";
import { deliver } from "./deliver.js";
import { WatchedFiles } from "./watched-files.js";

/** Compiles and writes, with `--watch` again and again. Tells whether the last time succeeded. */
export async function build(
  options: GenerateOptions,
  streams: Streams,
  signal?: Pick<AbortSignal, "aborted">,
): Promise<boolean> {
  /* oxlint-disable no-await-in-loop -- each build waits for a change after the one before */
  for (;;) {
    const watched = new WatchedFiles();
    const result = await compile(options, watched, streams);
    const succeeded = deliver(result, streams);
    // No change of a schema mends an option.
    if (!result.settings.watch || result.diagnostics.some(({ id }) => id === "invalid-option"))
      return succeeded;
    streams.stderr.write(`xsdbind: ${succeeded ? "up to date" : "failed"}; watching for changes\n`);
    if (!(await watched.change(signal))) return succeeded;
  }
  /* oxlint-enable no-await-in-loop */
}

async function compile(
  options: GenerateOptions,
  watched: WatchedFiles,
  { stderr }: Streams,
): Promise<GenerateResult> {
  const progress = new Progress(stderr);
  const checks =
    options.check || options.schemas.some((schema) => typeof schema !== "string" && schema.options.check);
  const host: Host = {
    ...nodeHost,
    read(path) {
      watched.add(path);
      return nodeHost.read(path);
    },
    downloads: checks ? undefined : nodeHost.downloads,
    progress: (activity) => progress.show(activity),
  };
  try {
    return await generate(options, host);
  } finally {
    progress.clear();
  }
}
