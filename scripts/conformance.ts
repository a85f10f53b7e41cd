// Runs the W3C XML Schema test suite through generated code. See docs/conformance.md.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import yargs from "yargs";
import { complaintsAbout, parseList, printList, updateList } from "./conformance/known-failures.js";
import { checkAll } from "./conformance/pool.js";
import { type Outcome, readGroups, VERSIONS } from "./conformance/suite.js";

const options = yargs(process.argv.slice(2))
  .scriptName("pnpm conformance")
  .usage(
    "$0 SUITE [PATTERN]\n\nSUITE is a .tar.gz archive or a folder; PATTERN is matched against group ids.",
  )
  .option("xsd-version", { type: "string", choices: VERSIONS, default: VERSIONS[0] })
  .option("update", { type: "boolean", describe: "Rewrite the list of known failures, keeping its reasons" })
  .parserConfiguration({ "parse-positional-numbers": false })
  .demandCommand(1, 2)
  .strictOptions()
  .version(false)
  .parseSync();

try {
  const [source = "", pattern = ""] = options._.map(String);
  const complaints = judge(await run(resolve(source), new RegExp(pattern)), new RegExp(pattern));
  process.exitCode = complaints > 0 ? 1 : 0;
} catch (error) {
  console.error(`conformance: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 2;
}

async function run(source: string, pattern: RegExp): Promise<Outcome[]> {
  const version = options.xsdVersion;
  const parent = fileURLToPath(new URL("../.scratch", import.meta.url));
  mkdirSync(parent, { recursive: true });
  const scratch = mkdtempSync(join(parent, "conformance-"));
  try {
    const isArchive = statSync(source).isFile();
    if (isArchive) execFileSync("tar", ["-xzf", source, "-C", scratch]);
    const suite = isArchive ? scratch : source;
    const groups = readGroups(suite, version, pattern);
    if (groups.length === 0) throw new Error(`no group for XSD ${version} matches ${pattern}`);
    return await checkAll({ suite, scratch, version, groups });
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** Prints the complaints and the totals, and returns the number of complaints. */
function judge(outcomes: readonly Outcome[], pattern: RegExp): number {
  const list = new URL(`conformance/known-failures-${options.xsdVersion}.txt`, import.meta.url);
  const failures = outcomes.filter(({ fault }) => fault !== undefined);
  let known = parseList(existsSync(list) ? readFileSync(list, "utf8") : "");
  if (options.update) {
    known = updateList(known, failures, pattern);
    writeFileSync(list, printList(known));
  }
  const complaints = complaintsAbout(known, failures, pattern);
  for (const complaint of complaints) console.log(complaint);
  printTotal("schemas", outcomes, ["schema"]);
  printTotal("documents", outcomes, ["document"]);
  printTotal("all verdicts", outcomes, ["schema", "document"]);
  printTotal("round trips", outcomes, ["round-trip"]);
  return complaints.length;
}

function printTotal(label: string, outcomes: readonly Outcome[], checks: readonly Outcome["check"][]): void {
  const all = outcomes.filter(({ check }) => checks.includes(check));
  const passed = all.filter(({ fault }) => fault === undefined).length;
  if (all.length > 0)
    console.log(`${label}: ${passed}/${all.length} (${((100 * passed) / all.length).toFixed(2)}%)`);
}
