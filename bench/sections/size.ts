import assert from "node:assert/strict";
import { mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { bindingPath, prunedTo } from "../bindings.js";
import { countElements } from "../readers.js";
import type { Context, Result } from "../section.js";
import { ORDERS, ordersText, readSample, readVocabulary, type Vocabulary } from "../vocabulary.js";

/** Kilobytes, minified and then gzipped, of a bundle that has shown that it can read `sample`, and write it back if it writes. */
async function bundle(
  context: Context,
  vocabulary: Vocabulary,
  root: string,
  sample: string,
  { whole = false, writes = true, conditions = [] as string[] } = {},
): Promise<[minified: number, gzipped: number]> {
  const outfile = join(mkdtempSync(join(context.workspace, "bundle-")), "index.js");
  const names = whole ? "*" : writes ? `{ parse${root}, serialize${root} }` : `{ parse${root} }`;
  const contents = `export ${names} from ${JSON.stringify(bindingPath(context, vocabulary))};`;
  buildSync({
    stdin: { contents, resolveDir: context.workspace },
    outfile,
    bundle: true,
    minify: true,
    format: "esm",
    conditions,
  });
  const module = await import(pathToFileURL(outfile).href);
  const model = module[`parse${root}`](sample);
  if (writes) assert.equal(countElements(module[`serialize${root}`](model)), countElements(sample));
  else {
    const unbundled = await import(pathToFileURL(bindingPath(context, vocabulary)).href);
    assert.equal(JSON.stringify(model), JSON.stringify(unbundled[`parse${root}`](sample)));
  }
  const code = readFileSync(outfile);
  return [code.length / 1000, gzipSync(code, { level: 9 }).length / 1000];
}

export async function size(context: Context): Promise<Result> {
  const book = ordersText(0.01);
  const orders = await bundle(context, ORDERS, "Orders", book);
  const parsing = await bundle(context, ORDERS, "Orders", book, { writes: false });
  // SpreadsheetML has a root for each part of a workbook, and most programs read only some.
  const spreadsheet = readVocabulary(context, "ooxml-sml");
  const strings =
    '<sst xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><si><t>a</t></si></sst>';
  const ubl = readVocabulary(context, "ubl-invoice");
  const address =
    '<Address xmlns="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2"/>';
  const invoice = readSample(ubl.samples[0] ?? "");
  return {
    table: [
      ["Bundle", "kB minified", "kB gzipped"],
      ["`parseOrders`", ...parsing],
      ["`parseOrders` and `serializeOrders`", ...orders],
      [
        "The same with saxes",
        ...(await bundle(context, ORDERS, "Orders", book, { conditions: ["xsdbind-saxes"] })),
      ],
      ["SpreadsheetML, the root `sst`", ...(await bundle(context, spreadsheet, "Sst", strings))],
      [
        "SpreadsheetML, every export",
        ...(await bundle(context, spreadsheet, "Sst", strings, { whole: true })),
      ],
      [
        "UBL, the root `Address`, which reaches no wildcard",
        ...(await bundle(context, ubl, "Address", address)),
      ],
      ["UBL, the root `Invoice`", ...(await bundle(context, ubl, "Invoice", invoice))],
      ["The same with `--prune`", ...(await bundle(context, prunedTo("Invoice", ubl), "Invoice", invoice))],
      ["UBL, every export", ...(await bundle(context, ubl, "Invoice", invoice, { whole: true }))],
    ],
    targets: [
      { label: "kB gzipped for parsing orders", value: parsing[1], atMost: 46 },
      { label: "kB gzipped for parsing and serializing them", value: orders[1], atMost: 58 },
    ],
  };
}
