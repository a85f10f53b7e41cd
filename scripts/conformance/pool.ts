// Spreads groups over the cores. Each batch gets a new process, since a module cannot be unloaded.
import { fork } from "node:child_process";
import { availableParallelism } from "node:os";
import type { Group, Outcome, Version } from "./suite.js";

export interface Batch {
  /** The folder of the suite. */
  readonly suite: string;
  /** A folder inside the package, so that generated code can import the package by its name. */
  readonly scratch: string;
  readonly version: Version;
  readonly groups: readonly Group[];
}

const LARGEST_BATCH = 500;
const GROUP_TIMEOUT_MS = 120_000;

export async function checkAll(all: Batch): Promise<Outcome[]> {
  const cores = availableParallelism();
  const size = Math.min(LARGEST_BATCH, Math.ceil(all.groups.length / cores));
  const waiting = [...all.groups];
  const outcomes: Outcome[] = [];
  const work = async (): Promise<void> => {
    while (waiting.length > 0) {
      const groups = waiting.splice(0, size);
      const finished = await checkBatch({ ...all, groups });
      outcomes.push(...finished.flat());
      const [fatal, ...rest] = groups.slice(finished.length);
      if (fatal) outcomes.push({ check: "schema", group: fatal.id, fault: "the process died or hung" });
      waiting.push(...rest);
    }
  };
  await Promise.all(Array.from({ length: cores }, work));
  return outcomes;
}

/** The outcomes of each group, as far as the process got. */
function checkBatch(batch: Batch): Promise<Outcome[][]> {
  return new Promise((resolve, reject) => {
    const finished: Outcome[][] = [];
    let isReady = false;
    const child = fork(new URL("worker.ts", import.meta.url));
    const watchdog = setTimeout(() => child.kill("SIGKILL"), GROUP_TIMEOUT_MS);
    child.on("message", (message: Outcome[] | "ready") => {
      watchdog.refresh();
      if (message === "ready") child.send(batch);
      else finished.push(message);
      isReady = true;
    });
    child.on("error", reject);
    child.on("close", () => {
      clearTimeout(watchdog);
      if (isReady) resolve(finished);
      else reject(new Error("a worker could not start; is the package built?"));
    });
  });
}
