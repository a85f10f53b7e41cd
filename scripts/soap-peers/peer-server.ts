import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { setTimeout } from "node:timers/promises";
import { listen } from "./handler-server.js";

const TRIES = 300;

/** Starts a server on a free loopback port, which is its last argument, and ends it with this process. */
export async function startPeer(command: string, script: string, readyPath: string): Promise<string> {
  const probe = createServer();
  const port = await listen(probe);
  await once(probe.close(), "close");
  const child = spawn(command, [script, `${port}`], { stdio: ["ignore", "ignore", "pipe"] });
  let errors = "";
  child.stderr.on("data", (text) => (errors += text));
  process.on("exit", () => child.kill());
  const origin = `http://127.0.0.1:${port}`;
  for (let tried = 0; tried < TRIES && child.exitCode === null; tried++) {
    if ((await fetch(origin + readyPath, { redirect: "manual" }).catch(() => undefined))?.ok) return origin;
    await setTimeout(100);
  }
  throw new Error(`${script} did not start:\n${errors}`);
}
