import { statSync } from "node:fs";

const POLL_MILLISECONDS = 200;

/** Polls, which also notices a file that appears, that an editor replaces, or that changed during the run. */
export class WatchedFiles {
  private readonly stamps = new Map<string, string>();

  /** To be called just before the file is read. */
  add(path: string): void {
    this.stamps.set(path, stampOf(path));
  }

  get isEmpty(): boolean {
    return this.stamps.size === 0;
  }

  get hasChanged(): boolean {
    return [...this.stamps].some(([path, stamp]) => stampOf(path) !== stamp);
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
