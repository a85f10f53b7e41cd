// Compares the public API with the report in `api/` and with the manual's reference, or with --write updates both.
// Either way, an export without TSDoc is a failure.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { reportCommandLine } from "./api/command-line.js";
import { entryReporter } from "./api/declarations.js";
import { referencePages } from "./api/reference.js";
import { entries } from "./entries.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const { write, dist } = parseArgs({
  options: { write: { type: "boolean" }, dist: { type: "string", default: join(root, "dist") } },
}).values;

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

function linesOnlyIn(text: string, other: string, mark: string): string[] {
  const otherLines = new Set(other.split("\n"));
  return text.split("\n").flatMap((line) => (otherLines.has(line) ? [] : [`${mark} ${line}`]));
}

function checkFile(name: string, actual: string): void {
  const path = join(root, name);
  if (write) return writeFileSync(path, actual);
  const committed = existsSync(path) ? readFileSync(path, "utf8") : "";
  if (committed === actual) return;
  const changes = [...linesOnlyIn(committed, actual, "-"), ...linesOnlyIn(actual, committed, "+")];
  fail([`The API differs from ${name}. If that is meant, run \`npm run api\`.`, ...changes].join("\n"));
}

function declarationFile(name: string): string {
  return join(dist, `${name}.d.cts`);
}

const reportEntry = entryReporter(entries.map(({ name }) => declarationFile(name)));
for (const { specifier, name } of entries) {
  const { text, undocumented } = reportEntry(declarationFile(name));
  checkFile(`api/${name}.txt`, `// The API of "${specifier}", written by \`npm run api\`.\n\n${text}`);
  if (undocumented.length > 0) fail(`Exports of ${specifier} without TSDoc: ${undocumented.join(", ")}`);
}
checkFile("api/command-line.txt", reportCommandLine());
for (const [name, text] of await referencePages()) checkFile(`docs/reference/api/${name}`, text);
