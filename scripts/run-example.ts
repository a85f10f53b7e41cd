import { exampleNames, generateExample, runExample } from "./examples.js";

const name = process.argv[2] ?? "edit-and-save";
if (exampleNames().includes(name)) {
  generateExample(name);
  process.stdout.write(runExample(name));
} else {
  console.error(`There is no example '${name}': expected ${exampleNames().join(", ")}.`);
  process.exitCode = 1;
}
