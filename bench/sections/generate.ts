import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { generateInto } from "../bindings.js";
import { execute } from "../processes.js";
import type { Context, Result } from "../section.js";
import { interleave } from "../timing.js";
import { readVocabulary, schemaFiles, type Vocabulary } from "../vocabulary.js";

const CASES = [
  { name: "netex", atMost: 1 / 3, rounds: 1 },
  { name: "ubl-invoice", atMost: 1 / 2, rounds: 3 },
];
const XSDCXX_ARGUMENTS = [
  "cxx-tree",
  // Only this mode follows imports and includes, as the others do.
  "--file-per-type",
  "--generate-polymorphic",
  "--generate-serialization",
  // It cannot name the signature namespaces of UBL by itself.
  ["--namespace-map", "http://www.w3.org/2000/09/xmldsig#=dsig"],
  ["--namespace-map", "http://uri.etsi.org/01903/v1.3.2#=xades132"],
  ["--namespace-map", "http://uri.etsi.org/01903/v1.4.1#=xades141"],
].flat();
const REMOTE_REFERENCE =
  /<!(DOCTYPE|ENTITY)\s[^>[]*\b(SYSTEM|PUBLIC)\b|<(\w+:)?(import|include|redefine|override)\s[^>]*schemaLocation\s*=\s*["']\s*(\w+:|\/\/)/;

function runs(command: string, ...args: string[]): boolean {
  return spawnSync(command, args).status === 0;
}

function xsdataArguments({ name, roots }: Vocabulary): string[] {
  // Its default, a module for each file, stops at the cycles among NeTEx's files.
  const style = name === "netex" ? ["--structure-style", "single-package"] : [];
  return ["generate", "--package", "model", ...style, ...roots];
}

function measure(
  context: Context,
  vocabulary: Vocabulary,
  peers: readonly string[],
  rounds: number,
): Record<string, number> {
  // Both peers would download what a schema names.
  const remote = schemaFiles(context, vocabulary).find((file) =>
    REMOTE_REFERENCE.test(readFileSync(file, "utf8").replace(/<!--.*?-->/gs, "")),
  );
  assert.ok(!remote, `${remote} has an external DTD or a remote location, expected local files only`);
  const generators: Record<string, (folder: string) => unknown> = {
    xsdbind: (folder) => generateInto(context, vocabulary, folder),
    xsdata: (folder) => execute("xsdata", xsdataArguments(vocabulary), folder),
    xsdcxx: (folder) => execute("xsdcxx", [...XSDCXX_ARGUMENTS, ...vocabulary.roots], folder),
  };
  const jobs = Object.entries(generators)
    .filter(([name]) => name === "xsdbind" || peers.includes(name))
    .map(([name, generator]) => {
      const job = (): void => {
        const folder = mkdtempSync(join(context.workspace, `${name}-`));
        generator(folder);
        assert.ok(readdirSync(folder).length > 0, `${name} wrote nothing`);
      };
      return [name, job] as const;
    });
  return interleave(context, Object.fromEntries(jobs), { rounds, turnMs: 0, warmUpMs: 0 });
}

export function generate(context: Context): Result {
  const available = { xsdata: runs("xsdata", "--version"), xsdcxx: runs("xsdcxx", "version") };
  const peers = Object.entries(available).flatMap(([name, works]) => (works ? [name] : []));
  const measured = CASES.map(({ name, atMost, rounds }) => {
    // No target depends on xsdcxx, so it is spared the largest schema.
    const contenders = peers.filter((peer) => peer !== "xsdcxx" || name !== "netex");
    const { xsdbind, xsdata, xsdcxx } = measure(context, readVocabulary(context, name), contenders, rounds);
    const value = xsdbind && xsdata && xsdbind / xsdata;
    return {
      row: [name, xsdbind, xsdata, xsdcxx],
      target: { label: `Time over xsdata, ${name}`, value, atMost },
    };
  });
  return {
    table: [["Vocabulary, ms", "xsdbind", "xsdata", "xsdcxx"], ...measured.map(({ row }) => row)],
    targets: measured.map(({ target }) => target),
    notes: Object.entries(available).flatMap(([name, works]) =>
      works ? [] : [`The \`${name}\` command is missing or does not start.`],
    ),
  };
}
