import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type Browser } from "playwright-core";

function findOnPath(commands: readonly string[]): string | undefined {
  const folders = process.env["PATH"]?.split(delimiter) ?? [];
  return commands
    .flatMap((command) => folders.map((folder) => join(folder, command)))
    .find((path) => existsSync(path));
}

/** The browser that `CHROMIUM` names, or else the one on `PATH`. */
export const chromiumPath: string | undefined =
  process.env["CHROMIUM"] || findOnPath(["chromium", "chromium-browser"]);

/** Starts Chromium headless, with an empty profile and no traffic of its own. */
export function launchChromium(): Promise<Browser> {
  if (chromiumPath === undefined) {
    throw new Error("Chromium is not on PATH: install it, or set CHROMIUM to its executable.");
  }
  return chromium.launch({
    executablePath: chromiumPath,
    headless: true,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
}
