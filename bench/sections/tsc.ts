import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { generateInto, prunedTo } from "../bindings.js";
import { node } from "../processes.js";
import type { Context, Result } from "../section.js";
import { readVocabulary, type Vocabulary } from "../vocabulary.js";

const COMPILER_OPTIONS = { strict: true, noEmit: true, module: "nodenext", target: "es2022", types: [] };
const STATISTICS = [
  "Lines of TypeScript",
  "Types",
  "Instantiations",
  "Memory used",
  "Check time",
  "Total time",
];

export function tsc(context: Context): Result {
  const read = (name: string): Vocabulary => readVocabulary(context, name);
  const vocabularies = context.quick
    ? [read("gpx")]
    : [read("ubl-invoice"), prunedTo("Invoice", read("ubl-invoice")), read("netex")];
  const rows = vocabularies.map((vocabulary) => {
    const { name } = vocabulary;
    const folder = join(context.workspace, `${name}-ts`);
    generateInto(context, vocabulary, folder);
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions: COMPILER_OPTIONS }));
    const compiler = fileURLToPath(import.meta.resolve("typescript/bin/tsc"));
    const output = node("--max-old-space-size=4096", compiler, "-p", folder, "--extendedDiagnostics");
    return [name, ...STATISTICS.map((label) => new RegExp(`^${label}: +(\\S+)`, "m").exec(output)?.[1])];
  });
  return { table: [["Vocabulary", ...STATISTICS], ...rows], targets: [] };
}
