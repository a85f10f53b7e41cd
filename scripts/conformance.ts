// Runs the W3C XML Schema test suite through generated code. See docs/conformance.md.
import { commandLine, runSuite } from "./conformance/command.js";
import { checkAll } from "./conformance/pool.js";
import { readGroups, VERSIONS } from "./conformance/suite.js";

const totals = {
  schemas: ["schema"],
  documents: ["document"],
  "all verdicts": ["schema", "document"],
  "round trips": ["round-trip"],
} as const;

const options = commandLine("conformance")
  .option("xsd-version", { type: "string", choices: VERSIONS, default: VERSIONS[0] })
  .parseSync();
const version = options.xsdVersion;

await runSuite(options, { list: version, totals }, (suite, pattern, scratch) =>
  checkAll({ suite, scratch, version, groups: readGroups(suite, version, pattern) }),
);
