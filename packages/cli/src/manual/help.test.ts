import { expect, it, vi } from "vitest";
import { run } from "../run.js";

vi.mock("@xsdbind/compiler", () => {
  throw new Error("the compiler was loaded");
});

it.each(["--help", "tree --help"])("leads '%s' with a dozen options, without the compiler", async (line) => {
  let text = "";
  const stream = { write: (piece) => (text += piece) };
  expect(await run(line.split(" "), { stdout: stream, stderr: stream })).toBe(0);
  const first = text.split("\n\n").find((section) => /^ {2}--/m.test(section));
  expect(first).toMatch(/^Common options:\n {2}--output-dir DIR/);
  expect(first.match(/^ {2}--/gm)).toHaveLength(12);
});
