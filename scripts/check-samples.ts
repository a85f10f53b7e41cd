// Has the JDK's validator judge the minimal and the full samples of document roots, with two seeds.
// Usage: check-samples.ts FOLDER... A folder has a case.json, and the roots are those of the documents that it names.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { loadSchema } from "../packages/cli/src/api.js";
import { sample, type SampleOptions, serialize, XsdError } from "../packages/runtime/src/public.js";
import { narrowedTo } from "../packages/cli/src/documents/sample-root.js";

interface Case {
  readonly name: string;
  readonly roots: readonly string[];
  readonly samples: readonly string[];
  readonly locationMap?: Record<string, string>;
  readonly namespaceMap?: Record<string, string>;
}

const VARIANTS: readonly SampleOptions[] = [{}, { optional: true }, { seed: 1 }, { optional: true, seed: 1 }];

// One JVM judges all, while the next samples are made.
const source = fileURLToPath(new URL("samples/Judge.java", import.meta.url));
const judge = spawn("java", ["-Xss64m", "-Xmx1g", "-XX:TieredStopAtLevel=1", source], {
  stdio: ["pipe", "pipe", "inherit"],
});
const answers = text(judge.stdout);
const labels: string[] = [];
const faults: string[] = [];

async function send(...words: string[]): Promise<void> {
  if (!judge.stdin.write(`${words.join("\t")}\n`)) await once(judge.stdin, "drain");
}

async function submit(folder: string): Promise<void> {
  const spec: Case = JSON.parse(readFileSync(join(folder, "case.json"), "utf8"));
  const at = (file: string): string => resolve(folder, file);
  const located = (table: Record<string, string> = {}): Record<string, string> =>
    Object.fromEntries(Object.entries(table).map(([key, file]) => [key, at(file)]));
  const [locationMap, namespaceLocation] = [located(spec.locationMap), located(spec.namespaceMap)];
  for (const entry of Object.entries({ ...locationMap, ...namespaceLocation })) await send("map", ...entry);
  await send("schema", ...spec.roots.map(at));
  const { anyRoot, parseAnyRoot } = await loadSchema(spec.roots.map(at), { locationMap, namespaceLocation });
  for (const kind of new Set(spec.samples.map((file) => parseAnyRoot(readFileSync(at(file))).kind))) {
    const root = narrowedTo(anyRoot, kind);
    for (const options of VARIANTS) {
      const label = `${spec.name} <${kind}> ${JSON.stringify(options)}`;
      try {
        await send("document", Buffer.from(serialize(root, sample(root, options))).toString("base64"));
        labels.push(label);
      } catch (error) {
        if (!(error instanceof XsdError)) throw error;
        faults.push(`${label}: ${error.message}`);
      }
    }
  }
}

for (const folder of process.argv.slice(2)) if (existsSync(join(folder, "case.json"))) await submit(folder);
judge.stdin.end();
const verdicts = (await answers).split("\n");
const unjudged = new Set<string>();
for (const [index, label] of labels.entries()) {
  const verdict = verdicts[index] || "no verdict";
  if (verdict === "unjudged") unjudged.add(label.split(" ")[0]!);
  else if (verdict !== "valid") faults.push(`${label}: ${verdict.slice(0, 400)}`);
}
const accepted = verdicts.filter((verdict) => verdict === "valid").length;
for (const fault of faults) console.log(`FAIL ${fault}`);
if (unjudged.size > 0) console.log(`The JDK does not load the schemas of ${[...unjudged].join(", ")}.`);
console.log(`The JDK accepts ${accepted} samples; ${faults.length} failed.`);
process.exitCode = accepted > 0 && faults.length === 0 ? 0 : 1;
