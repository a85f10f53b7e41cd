import assert from "node:assert/strict";
import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { bindingPath, generateInto, prunedTo, xsdbind } from "../bindings.js";
import { node } from "../processes.js";
import type { Context, Result } from "../section.js";
import { interleave } from "../timing.js";
import { ORDERS, readVocabulary, type Vocabulary } from "../vocabulary.js";

const AS_GENERATED = "Import UBL and parse an invoice";
const AS_COMPILED = "The same, from TypeScript compiled by `tsc`";
const PRUNED = "The same, with `--prune` too";

/** The `index.js` of TypeScript output, as a user's build leaves it. */
function compiledByTsc(context: Context, vocabulary: Vocabulary): string {
  const folder = join(context.workspace, `${vocabulary.name}-compiled`);
  generateInto(context, vocabulary, folder);
  const compilerOptions = { noCheck: true, module: "nodenext", target: "es2022", types: [] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  node(fileURLToPath(import.meta.resolve("typescript/bin/tsc")), "-p", folder);
  return join(folder, "index.js");
}

export function startup(context: Context): Result {
  const ubl = readVocabulary(context, "ubl-invoice");
  const empty = join(context.workspace, "empty.js");
  writeFileSync(empty, "");
  const firstInvoice = (index: string): (() => void) => {
    const program = join(mkdtempSync(join(context.workspace, "invoice-")), "main.js");
    writeFileSync(
      program,
      `import { readFileSync } from "node:fs";
      import { parseInvoice } from ${JSON.stringify(pathToFileURL(index))};
      console.log(parseInvoice(readFileSync(${JSON.stringify(ubl.samples[0])})).invoiceLine.length);`,
    );
    return () => assert.ok(Number(node(program)) > 0, "the invoice has no lines");
  };
  const jobs = {
    "Bare Node": () => node(empty),
    [AS_GENERATED]: firstInvoice(bindingPath(context, ubl)),
    [AS_COMPILED]: firstInvoice(compiledByTsc(context, ubl)),
    "The same, with `--root-element Invoice`": firstInvoice(
      bindingPath(context, { ...ubl, name: "ubl-one-root", flags: ["--root-element", "Invoice"] }),
    ),
    [PRUNED]: firstInvoice(bindingPath(context, prunedTo("Invoice", ubl))),
    "`xsdbind --help`": () => assert.match(xsdbind(context, "--help"), /tree/),
    "`xsdbind tree orders.xsd`": () =>
      generateInto(context, ORDERS, mkdtempSync(join(context.workspace, "small-"))),
  };
  const times = interleave(context, jobs, { rounds: 15, turnMs: 0, warmUpMs: 0 });
  const bare = times["Bare Node"];
  return {
    table: [
      ["Process", "ms", "ms added"],
      ...Object.entries(times).map(([name, time]) => [name, time, time - bare]),
    ],
    targets: [
      {
        label: "ms added by UBL and a first invoice",
        value: Math.max(times[AS_GENERATED], times[AS_COMPILED]) - bare,
        atMost: 150,
      },
      {
        label: "Time added by the pruned binding over the whole",
        value: (times[PRUNED] - bare) / (times[AS_GENERATED] - bare),
        atMost: 0.6,
      },
    ],
  };
}
