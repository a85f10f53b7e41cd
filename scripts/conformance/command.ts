// What the commands of the two suites share.
import { resolve } from "node:path";
import yargs, { type Argv } from "yargs";
import { judge, type Judging } from "./judge.js";
import type { Outcome } from "./suite.js";
import { withSuite } from "./unpack.js";

interface Arguments {
  readonly _: readonly (string | number)[];
  readonly update: boolean | undefined;
}

export function commandLine(script: string): Argv<Pick<Arguments, "update">> {
  return yargs(process.argv.slice(2))
    .scriptName(`npm run ${script} --`)
    .usage("$0 SUITE [PATTERN]\n\nSUITE is a .tar.gz archive or a folder; PATTERN is matched against ids.")
    .option("update", {
      type: "boolean",
      describe: "Rewrite the list of known failures, keeping its reasons",
    })
    .parserConfiguration({ "parse-positional-numbers": false })
    .demandCommand(1, 2)
    .strictOptions()
    .version(false);
}

/** The exit code is 1 if the failures are not the known ones, and 2 if the suite could not be run. */
export async function runSuite(
  { _: words, update }: Arguments,
  { list, totals }: Pick<Judging, "list" | "totals">,
  check: (suite: string, pattern: RegExp, scratch: string) => Outcome[] | Promise<Outcome[]>,
): Promise<void> {
  try {
    const [source = "", ids = ""] = words.map(String);
    const pattern = new RegExp(ids);
    const outcomes = await withSuite(resolve(source), (suite, scratch) => check(suite, pattern, scratch));
    if (outcomes.length === 0) throw new Error(`no test matches ${pattern}`);
    process.exitCode = judge(outcomes, { list, pattern, update, totals }) > 0 ? 1 : 0;
  } catch (error) {
    console.error(`conformance: ${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = 2;
  }
}
