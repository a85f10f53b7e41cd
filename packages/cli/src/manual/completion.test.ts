import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";
import { completionScript } from "./completion.js";

it.skipIf(process.platform === "win32").each([
  ["tr", "tree"],
  ["completion z", "zsh"],
  ["tree a.xsd --outp", "--output-dir"],
  ["cxx-tree --target j", "js"],
  ["tree --output-dir t", ""],
])("completes '%s' in bash", (typed, offered) => {
  const ask = `COMP_WORDS=(xsdbind ${typed}); COMP_CWORD=${typed.split(" ").length}; _xsdbind; echo "\${COMPREPLY[*]}"`;
  expect(execFileSync("bash", ["-c", completionScript("bash") + ask], { encoding: "utf8" })).toBe(
    `${offered}\n`,
  );
});

it("gives zsh and fish the choices of an option", () => {
  expect(completionScript("zsh")).toMatch(/'--target=\[.*\]:value:\(ts js\)'/);
  expect(completionScript("fish")).toContain("-l target -x -a 'ts js'");
});
