import { parseAnyRoot } from "./generated/both/index.js";
import * as v1 from "./generated/v1/index.js";
import * as v2 from "./generated/v2/index.js";

const xml = '<report xmlns="urn:example:report:1"><title>Rainfall</title></report>';

const report = v2.parseReport(xml, {
  namespaceAliases: { "urn:example:report:1": "urn:example:report:2" },
});
console.log(v2.serializeReport(report));

const old = v1.parseReport(xml);
console.log(v2.serializeReport(old));
console.log(v2.serializeReport({ ...old, year: "2026" }));

const { kind, value } = parseAnyRoot(xml);
if (kind === "report2:report") console.log(value.title, value.year);
else console.log(value.title);
