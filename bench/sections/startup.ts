import assert from "node:assert/strict";
import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { bindingPath, generateInto, xsdbind } from "../bindings.js";
import { node } from "../processes.js";
import type { Context, Result } from "../section.js";
import { interleave } from "../timing.js";
import { ORDERS, readVocabulary } from "../vocabulary.js";

export function startup(context: Context): Result {
  const ubl = readVocabulary(context, "ubl-invoice");
  const empty = join(context.workspace, "empty.js");
  const invoice = join(context.workspace, "invoice.js");
  writeFileSync(empty, "");
  writeFileSync(
    invoice,
    `import { readFileSync } from "node:fs";
    import { parseInvoice } from ${JSON.stringify(pathToFileURL(bindingPath(context, ubl)))};
    console.log(parseInvoice(readFileSync(${JSON.stringify(ubl.samples[0])})).invoiceLine.length);`,
  );
  const jobs = {
    "Bare Node": () => node(empty),
    "Import UBL and parse an invoice": () => assert.ok(Number(node(invoice)) > 0, "the invoice has no lines"),
    "`xsdbind --help`": () => assert.match(xsdbind(context, "--help"), /tree/),
    "`xsdbind tree orders.xsd`": () =>
      generateInto(context, ORDERS, mkdtempSync(join(context.workspace, "small-"))),
  };
  const times = interleave(context, jobs, { rounds: 7, turnMs: 0, warmUpMs: 0 });
  const bare = times["Bare Node"];
  return {
    table: [
      ["Process", "ms", "ms added"],
      ...Object.entries(times).map(([name, time]) => [name, time, time - bare]),
    ],
    targets: [
      {
        label: "ms added by UBL and a first invoice",
        value: times["Import UBL and parse an invoice"] - bare,
        atMost: 150,
      },
    ],
  };
}
