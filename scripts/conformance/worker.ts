// A child process that checks one batch of groups with the built package, and sends the outcomes of each.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Batch } from "./pool.js";
import type { Group, Outcome } from "./suite.js";

interface Binding {
  parseAnyRoot(input: Uint8Array | string): unknown;
  serializeAnyRoot(document: unknown): string;
}

const built = (name: string): string => new URL(`../../dist/${name}.js`, import.meta.url).href;
const { generate }: typeof import("../../packages/cli/src/api.js") = await import(built("index"));
const { XsdError }: typeof import("../../packages/runtime/src/public.js") = await import(built("runtime"));

process.once("message", async (batch: Batch) => {
  for (const group of batch.groups) {
    const outcomes = await checkGroup(group, batch);
    await new Promise((sent) => process.send?.(outcomes, sent));
  }
  process.disconnect();
});
process.send?.("ready");

async function checkGroup(group: Group, batch: Batch): Promise<Outcome[]> {
  const isValid = group.valid[batch.version];
  let binding: Binding | undefined;
  let fault: string | undefined;
  try {
    const result = await compile(group, batch);
    if (typeof result !== "string") binding = result;
    fault = faultOf(isValid, typeof result === "string" ? result : undefined);
  } catch (error) {
    fault = `crashed: ${firstLine(error)}`;
  }
  const outcomes: Outcome[] = [{ check: "schema", group: group.id, fault }];
  for (const { file, valid } of isValid ? group.instances : []) {
    const expected = valid[batch.version];
    if (expected === undefined) continue;
    const results = checkDocument(binding, readFileSync(join(batch.suite, file)), expected);
    outcomes.push(...results.map((result) => ({ ...result, group: group.id, file })));
  }
  return outcomes;
}

/** A string says why the schema was refused. */
async function compile(group: Group, { suite, scratch, version }: Batch): Promise<Binding | string> {
  const outputDir = mkdtempSync(join(scratch, "binding-"));
  try {
    const schemas = group.schemas.map((file) => join(suite, file));
    const options = { target: "js", strictSchema: true, xsdVersion: version } as const;
    const { files, diagnostics } = await generate({ ...options, schemas, outputDir });
    const error = diagnostics.find(({ severity }) => severity === "error");
    if (error) return firstLine(error.message);
    for (const { path, text } of files) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
    }
    return await import(pathToFileURL(join(outputDir, "index.js")).href);
  } finally {
    rmSync(outputDir, { recursive: true });
  }
}

function checkDocument(
  binding: Binding | undefined,
  bytes: Uint8Array,
  isValid: boolean,
): Pick<Outcome, "check" | "fault">[] {
  if (!binding) return [{ check: "document", fault: "its schema has no binding" }];
  let document: unknown;
  try {
    document = binding.parseAnyRoot(bytes);
  } catch (error) {
    const line = firstLine(error);
    return [
      { check: "document", fault: error instanceof XsdError ? faultOf(isValid, line) : `crashed: ${line}` },
    ];
  }
  const verdict = { check: "document", fault: faultOf(isValid, undefined) } as const;
  return isValid ? [verdict, { check: "round-trip", fault: roundTripFault(binding, document) }] : [verdict];
}

function roundTripFault(binding: Binding, document: unknown): string | undefined {
  try {
    const written = binding.serializeAnyRoot(document);
    const again = binding.serializeAnyRoot(binding.parseAnyRoot(written));
    return again === written ? undefined : "changed when written a second time";
  } catch (error) {
    return firstLine(error);
  }
}

function faultOf(isValid: boolean | undefined, refusal: string | undefined): string | undefined {
  if (refusal === undefined) return isValid ? undefined : "accepted, but it is invalid";
  return isValid ? `refused: ${refusal}` : undefined;
}

function firstLine(problem: unknown): string {
  return String(problem).split("\n", 1).join();
}
