// Runs the W3C XML conformance suite through the reader. See docs/conformance.md.
import yargs from "yargs";
import { judge } from "./conformance/judge.js";
import { withSuite } from "./conformance/unpack.js";
import { checkXmlTest, readXmlTests } from "./conformance/xml-suite.js";

const options = yargs(process.argv.slice(2))
  .scriptName("npm run conformance:xml --")
  .usage("$0 SUITE [PATTERN]\n\nSUITE is a .tar.gz archive or a folder; PATTERN is matched against test ids.")
  .option("update", { type: "boolean", describe: "Rewrite the list of known failures, keeping its reasons" })
  .parserConfiguration({ "parse-positional-numbers": false })
  .demandCommand(1, 2)
  .strictOptions()
  .version(false)
  .parseSync();

try {
  const [source = "", ids = ""] = options._.map(String);
  const pattern = new RegExp(ids);
  const outcomes = await withSuite(source, (suite) =>
    readXmlTests(suite)
      .filter(({ id }) => pattern.test(id))
      .flatMap(checkXmlTest),
  );
  if (outcomes.length === 0) throw new Error(`no test matches ${pattern}`);
  const totals = { verdicts: ["document"], contents: ["content"] } as const;
  process.exitCode = judge(outcomes, { list: "xml", pattern, update: options.update, totals }) > 0 ? 1 : 0;
} catch (error) {
  console.error(`conformance: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 2;
}
