// Checks that the imports of the packages' sources point only down the layers, in no cycle. Tests may import anything.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { layeringFaults, type SourceFile } from "./layers.js";
import { valueImportFaults } from "./value-imports.js";

function sourcesOf(folder: string): SourceFile[] {
  const manifest: { dependencies?: object } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const dependencies = Object.keys(manifest.dependencies ?? {});
  return readdirSync(`${folder}/src`, { recursive: true, encoding: "utf8" })
    .map((file) => `${folder}/src/${file.replaceAll("\\", "/")}`)
    .filter((path) => path.endsWith(".ts") && !/\.test\.ts$|\/(?:testing|fixtures)\//.test(path))
    .map((path) => ({ path, text: readFileSync(path, "utf8"), dependencies }));
}

const sources = readdirSync("packages")
  .map((name) => `packages/${name}`)
  .filter((folder) => existsSync(`${folder}/src`))
  .flatMap(sourcesOf);
const faults = [...sources.flatMap(layeringFaults), ...valueImportFaults(sources)];
console.log(
  faults.length > 0 ? faults.join("\n") : `The imports of ${sources.length} files keep to the layers.`,
);
process.exitCode = faults.length > 0 ? 1 : 0;
