import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Runs a program and returns its output; throws if it fails. */
export function execute(command: string, args: readonly string[], cwd?: string): string {
  return execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 30 });
}

export function node(...args: string[]): string {
  return execute(process.execPath, args);
}

/** Calls a function that `module` exports in a new process, whose heap and compiled code are its own. */
export function isolated<Args extends unknown[], Value>(
  module: string,
  job: (...args: Args) => Value,
  ...args: Args
): Awaited<Value> {
  const program = `const job = (await import(${JSON.stringify(module)})).${job.name};
    console.log(JSON.stringify(await job(...${JSON.stringify(args)})));`;
  const flags = ["--expose-gc", "--import", "tsx", "--input-type=module", "--eval", program];
  return JSON.parse(execute(process.execPath, flags, fileURLToPath(new URL(".", import.meta.url))));
}
