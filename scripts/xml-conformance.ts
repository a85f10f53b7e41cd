// Runs the W3C XML conformance suite through the reader. See docs/conformance.md.
import { commandLine, runSuite } from "./conformance/command.js";
import { checkXmlTest, readXmlTests } from "./conformance/xml-suite.js";

const totals = { verdicts: ["document"], contents: ["content"] } as const;

await runSuite(commandLine("conformance:xml").parseSync(), { list: "xml", totals }, (suite, pattern) =>
  readXmlTests(suite)
    .filter(({ id }) => pattern.test(id))
    .flatMap(checkXmlTest),
);
