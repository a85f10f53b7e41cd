import { commands, commandTable } from "@xsdbind/compiler/options";
import { expect, it, vi } from "vitest";
import { readCommandLine } from "../arguments/command-line.js";
import { xsdbind } from "../testing/command.js";

vi.mock("@xsdbind/compiler", () => {
  throw new Error("the compiler was loaded");
});

it.each(["--help", "tree --help"])("leads '%s' with a dozen options, without the compiler", async (line) => {
  const { stdout } = await xsdbind(line);
  const first = stdout.split("\n\n").find((section) => /^ {6}--/m.test(section));
  expect(first).toMatch(/^Common options.*:\n {2}-o, --output-dir +DIR/);
  expect(first.match(/^ {2}(?:-\w,| {3}) --/gm)).toHaveLength(12);
});

it.each(commands)("opens the help of %s with examples that it accepts", async (command) => {
  const [, , examples] = (await xsdbind(`${command} -h`)).stdout.split("\n\n");
  expect(examples).toContain(`Examples:\nxsdbind ${command} `);
  for (const words of commandTable[command].examples)
    expect(readCommandLine([command, ...words.split(" ")])).toMatchObject({ command });
});

it("leaves the options that change nothing to the manual", async () => {
  expect((await xsdbind("tree -h")).stdout).not.toContain("--generate-inline");
  expect((await xsdbind("man")).stdout).toContain("generate\\-inline");
});
