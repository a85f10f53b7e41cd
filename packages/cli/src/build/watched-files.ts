import { statSync } from "node:fs";
import { nodeHost } from "../host/node-host.js";

const POLL_MILLISECONDS = 200;

/** Polls, which also notices a file that appears, that an editor replaces, or that changed during the run. */
export class WatchedFiles {
  private readonly stamps = new Map<string, string>();
  private readonly realPaths = new Map<string, string>();

  /** To be called just before the file is read. */
  add(path: string): void {
    this.stamps.set(path, stampOf(path));
  }

  /** The real path of a name. It is a change too if the name comes to lead elsewhere. */
  resolve(name: string): string {
    const realPath = nodeHost.resolve(name);
    this.realPaths.set(name, realPath);
    return realPath;
  }

  get isEmpty(): boolean {
    return this.stamps.size === 0;
  }

  get hasChanged(): boolean {
    return (
      [...this.stamps].some(([path, stamp]) => stampOf(path) !== stamp) ||
      [...this.realPaths].some(([name, path]) => nodeHost.resolve(name) !== path)
    );
  }
}

/** True once one of the files has changed, false once the signal has aborted. */
export async function changeAmong(
  watched: readonly WatchedFiles[],
  signal: Pick<AbortSignal, "aborted"> | undefined,
): Promise<boolean> {
  for (;;) {
    // oxlint-disable-next-line no-await-in-loop -- the pause between two looks
    await new Promise((resume) => setTimeout(resume, POLL_MILLISECONDS));
    if (signal?.aborted) return false;
    if (watched.some(({ hasChanged }) => hasChanged)) return true;
  }
}

function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch {
    return "missing";
  }
}
