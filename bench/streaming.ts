// Streams a large document under a small heap, and compares the rates with those of whole documents.
// Usage: npm run bench:streaming -- [MEGABYTES]
import { execFileSync } from "node:child_process";
import { createWriteStream, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";
import { linkPackage } from "./bindings.js";
import { makeOrders } from "./make-orders.js";
import type { JobName, Measurement } from "./streaming-jobs.js";

const HEAP_LIMIT = "--max-old-space-size=64";
const LEAST_RATIO = 0.7;
const COMPARISONS: readonly (readonly [whole: JobName, ...streaming: JobName[]])[] = [
  ["parse", "readRecords", "skeleton"],
  ["serialize", "writeRecords"],
];

const megabytes = Number(process.argv[2] ?? 1000);
if (!(megabytes > 0)) throw new Error(`found "${process.argv[2]}", expected a size in megabytes`);

function node(...args: string[]): string {
  const cwd = fileURLToPath(new URL(".", import.meta.url));
  return execFileSync(process.execPath, args, {
    cwd,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
}

/** Each job has a process of its own, so that one's heap and compiled code do not touch the next. */
function measure(job: JobName, file: string, ...flags: string[]): Measurement {
  return JSON.parse(node(...flags, "--expose-gc", "--import", "tsx", "streaming-jobs.ts", job, file));
}

function showRate(job: JobName, rate: number): string {
  return `${job.padEnd(14)}${rate.toFixed(1).padStart(6)} MB/s`;
}

/** Runs a job under the small heap, and returns its rate. */
function stream(job: JobName, file: string): number {
  const { rate, liveHeap, kept } = measure(job, file, HEAP_LIMIT);
  console.log(`${showRate(job, rate)}  ${liveHeap.toFixed(1)} MB live at the end, ${kept} strings kept`);
  return rate;
}

linkPackage(fileURLToPath(new URL(".", import.meta.url)), fileURLToPath(new URL("..", import.meta.url)));
for (const command of ["tree", "parser"])
  node("../dist/bin.js", command, "--output-dir", `generated/${command}`, "orders.xsd");
const folder = mkdtempSync(join(tmpdir(), "xsdbind-bench-"));
try {
  const file = join(folder, "orders.xml");
  await pipeline(makeOrders(megabytes), createWriteStream(file, { highWaterMark: 1 << 20 }));
  for (const [whole, ...streaming] of COMPARISONS) {
    for (const job of streaming) {
      // The machine's speed drifts, so the yardstick is taken on both sides of each job.
      const before = measure(whole, file).rate;
      const rate = stream(job, file);
      const base = (before + measure(whole, file).rate) / 2;
      const ratio = rate / base;
      console.log(
        `  ${ratio.toFixed(2)} of ${whole} (${base.toFixed(1)} MB/s), expected at least ${LEAST_RATIO}`,
      );
      if (ratio < LEAST_RATIO) process.exitCode = 1;
    }
  }
  stream("copy", file);
} finally {
  rmSync(folder, { recursive: true });
}
