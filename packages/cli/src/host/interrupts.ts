// Node calls a signal's listener only from its event loop. So a listener puts an interrupt off until synchronous
// work is done, which writing needs and a long compilation must not suffer.
import { runInThisContext } from "node:vm";
import { errorLine } from "../terminal/report.js";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;
/** Only a script can be broken off, and it finds its work under this global symbol. */
const WORK = "xsdbind.work";

let ownsProcess = false;
let holds = 0;
/** Set while a compilation runs whose end by Ctrl-C is announced. */
let beforeMessage: (() => void) | undefined;

/** Lets compilations take over Ctrl-C, which a program that embeds the command would not want. */
export function takeOverInterrupts(): void {
  ownsProcess = true;
}

/** Puts off an interrupt until the synchronous work that follows is done. */
export function holdInterrupts(): void {
  holds++;
  updateListeners();
  void signalsDelivered().then(() => {
    holds--;
    return updateListeners();
  });
}

/** Says so if Ctrl-C ends `compile`, after a call of `tidyUp`. Its long stretches go through `runInterruptibly`. */
export async function announcingInterrupts<Result>(
  compile: () => Promise<Result>,
  tidyUp: () => void,
): Promise<Result> {
  if (!ownsProcess) return compile();
  beforeMessage = tidyUp;
  updateListeners();
  try {
    return await compile();
  } finally {
    await signalsDelivered();
    beforeMessage = undefined;
    updateListeners();
  }
}

/** Does synchronous work that Ctrl-C ends at once. */
export async function runInterruptibly<Result>(work: () => Result): Promise<Result> {
  if (!beforeMessage) return work();
  // Node takes the listeners away while the script runs, and a signal that waits for them would be lost.
  await signalsDelivered();
  Reflect.set(globalThis, Symbol.for(WORK), work);
  try {
    return runInThisContext(`globalThis[Symbol.for("${WORK}")]()`, {
      breakOnSigint: true,
      displayErrors: false,
    });
  } catch (error) {
    if (Object(error).code === "ERR_SCRIPT_EXECUTION_INTERRUPTED") passOn("SIGINT");
    throw error;
  } finally {
    Reflect.deleteProperty(globalThis, Symbol.for(WORK));
  }
}

/** The loop polls for signals between two turns. */
function signalsDelivered(): Promise<void> {
  return new Promise((resume) => setImmediate(() => setImmediate(resume)));
}

function updateListeners(): void {
  for (const signal of SIGNALS) {
    const isWanted = holds > 0 || (signal === "SIGINT" && beforeMessage !== undefined);
    if (!isWanted) process.off(signal, passOn);
    else if (!process.listeners(signal).includes(passOn)) process.prependListener(signal, passOn);
  }
}

function passOn(signal: NodeJS.Signals): void {
  // A program that embeds the command and listens itself decides what happens.
  if (process.listenerCount(signal) > 1) return;
  process.off(signal, passOn);
  beforeMessage?.();
  const outcome = beforeMessage
    ? "the output is as it was"
    : "writing was finished first, so no file is half-written";
  process.stderr.write(errorLine(`interrupted by ${signal}; ${outcome}`));
  process.kill(process.pid, signal);
}
