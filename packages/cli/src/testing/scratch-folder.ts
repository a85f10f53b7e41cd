import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

/** Makes a folder with these files the working directory until the test ends. */
export function workIn(files: Record<string, string>): void {
  const before = process.cwd();
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "xsdbind-cli-")));
  process.chdir(folder);
  onTestFinished(() => {
    process.chdir(before);
    rmSync(folder, { recursive: true });
  });
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}

/** All that is in a folder: a file's text, or null for a folder. */
export function contentsOf(folder: string): Record<string, string | null> {
  return Object.fromEntries(
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => {
      const path = join(folder, name);
      return [name.replaceAll("\\", "/"), statSync(path).isDirectory() ? null : readFileSync(path, "utf8")];
    }),
  );
}
