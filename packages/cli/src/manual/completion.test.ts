import { expect, it } from "vitest";
import { xsdbind } from "../testing/command.js";

const offered = async (shell, typed) =>
  (await xsdbind(`--get-yargs-completions=${shell} xsdbind ${typed}`)).stdout;

it.each([
  ["tr", "tree\n"],
  ["tree", "tree\n"],
  ["completion ", "bash\nzsh\nfish\n"],
  ["tree a.xsd --outp", "--output-dir\n"],
  ["cxx-tree --target j", "js\n"],
  ["generate --target = j", "js\n"],
  ["tree --target =", "ts\njs\n"],
  ["tree --target=j", "--target=js\n"],
  ["validate --schema a.xsd --sch", "--schema\n"],
  ["tree --generate-inl", ""],
  ["tree -o t", ""],
  ["tree ", ""],
])("completes '%s'", async (typed, candidates) => {
  expect(await offered("bash", typed)).toBe(candidates);
});

it("describes the candidates in the form of the shell that asks, and leaves the environment as it was", async () => {
  const { env } = process;
  expect(await offered("zsh", "tree --wat")).toMatch(/^--watch:Generate again/);
  expect(await offered("fish", "tree --wat")).toMatch(/^--watch\tGenerate again/);
  expect(process.env).toBe(env);
});

// The scripts are yargs' own with changes, which a new version of it could make miss their mark.
it.each([
  ["bash", /#=\}".*:0:COMP_CWORD\+1.*xsdbind --get-yargs-completions=bash /s],
  ["zsh", /xsdbind --get-yargs-completions=zsh "\$\{\(@\)words\[1,CURRENT\]\}"/],
  ["fish", /complete -c .*--get-yargs-completions=fish \(commandline -opc\) \(commandline -ct\)/],
])("has %s send the words up to the cursor", async (shell, call) => {
  expect((await xsdbind(`completion ${shell}`)).stdout).toMatch(call);
});
