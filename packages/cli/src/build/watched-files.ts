import { statSync } from "node:fs";
import { setTimeout } from "node:timers/promises";

const POLL_MILLISECONDS = 200;

/** Polls, which also notices a file that appears, that an editor replaces, or that changed during the run. */
export class WatchedFiles {
  private readonly stamps = new Map<string, string>();

  /** To be called just before the file is read. */
  add(path: string): void {
    this.stamps.set(path, stampOf(path));
  }

  /** True once a file has changed, false once the signal has aborted. */
  async change(signal: Pick<AbortSignal, "aborted"> | undefined): Promise<boolean> {
    for (;;) {
      // oxlint-disable-next-line no-await-in-loop -- the pause between two looks
      await setTimeout(POLL_MILLISECONDS);
      if (signal?.aborted) return false;
      if ([...this.stamps].some(([path, stamp]) => stampOf(path) !== stamp)) return true;
    }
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
