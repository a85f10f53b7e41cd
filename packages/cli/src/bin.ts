#!/usr/bin/env node
import { run } from "./run.js";

for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may leave early, which is no failure.
    if (error.code !== "EPIPE") process.exitCode = 1;
  });
}
if ((await run(process.argv.slice(2))) !== 0) process.exitCode = 1;
