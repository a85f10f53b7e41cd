import { errorLine } from "../terminal/report.js";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

let holds = 0;

/**
 * Puts off an interrupt until the synchronous work that follows is done: Node calls a listener only from its
 * event loop. At other times there is no listener, so that an interrupt ends a long compilation at once.
 */
export function holdInterrupts(): void {
  if (holds++ === 0) for (const signal of SIGNALS) process.prependListener(signal, passOn);
  // The loop polls for signals between two turns.
  setImmediate(() => setImmediate(release));
}

function release(): void {
  if (--holds === 0) for (const signal of SIGNALS) process.off(signal, passOn);
}

function passOn(signal: NodeJS.Signals): void {
  // A program that embeds the command and listens itself decides what happens.
  if (process.listenerCount(signal) > 1) return;
  process.off(signal, passOn);
  process.stderr.write(
    errorLine(`interrupted by ${signal}; writing was finished first, so no file is half-written`),
  );
  process.kill(process.pid, signal);
}
