// Runs the W3C XML Schema test suite through generated code. See docs/conformance.md.
import { resolve } from "node:path";
import yargs from "yargs";
import { judge } from "./conformance/judge.js";
import { checkAll } from "./conformance/pool.js";
import { type Outcome, readGroups, VERSIONS } from "./conformance/suite.js";
import { withSuite } from "./conformance/unpack.js";

const totals = {
  schemas: ["schema"],
  documents: ["document"],
  "all verdicts": ["schema", "document"],
  "round trips": ["round-trip"],
} as const;

const options = yargs(process.argv.slice(2))
  .scriptName("npm run conformance --")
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
  const [source = "", ids = ""] = options._.map(String);
  const pattern = new RegExp(ids);
  const outcomes = await run(resolve(source), pattern);
  const complaints = judge(outcomes, { list: options.xsdVersion, pattern, update: options.update, totals });
  process.exitCode = complaints > 0 ? 1 : 0;
} catch (error) {
  console.error(`conformance: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 2;
}

function run(source: string, pattern: RegExp): Promise<Outcome[]> {
  const version = options.xsdVersion;
  return withSuite(source, (suite, scratch) => {
    const groups = readGroups(suite, version, pattern);
    if (groups.length === 0) throw new Error(`no group for XSD ${version} matches ${pattern}`);
    return checkAll({ suite, scratch, version, groups });
  });
}
