#!/usr/bin/env node
import { generatorCommands } from "@xsdbind/compiler/options";
import { namesOf } from "./arguments/command-options.js";
import { takeOverInterrupts } from "./host/interrupts.js";
import { run } from "./run.js";

for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may leave early, which is no failure.
    if (error.code !== "EPIPE") process.exitCode = 1;
  });
}

const argv = process.argv.slice(2);
if (generatorCommands.flatMap(namesOf).includes(argv[0] ?? "")) {
  // Generating has no hot spot. With inlining, V8's optimizer uses more processor time than the job itself.
  const { setFlagsFromString } = await import("node:v8");
  setFlagsFromString("--no-turbo-inlining");
}
takeOverInterrupts();
if ((await run(argv)) !== 0) process.exitCode = 1;
// Once all is written, Node would take the heap apart, which after a large schema is slower than leaving.
process.once("beforeExit", () => process.exit());
