import { readFile } from "node:fs/promises";
import { loadSchema } from "xsdbind";
import { generate } from "xsdbind";
import { run } from "xsdbind/cli";

interface Tasks {
  task: { done: boolean }[];
}

const schema = await loadSchema("tasks.xsd");
const root = schema.parseAnyRoot<Tasks>(await readFile("tasks.xml"));
for (const task of root.value.task) task.done = true;
console.log(schema.serializeAnyRoot(root));

const { parseTasks } = await loadSchema<{ parseTasks(xml: string): Tasks }>("tasks.xsd");
console.log(parseTasks('<tasks><task done="0"/></tasks>').task[0]?.done);

const { files, diagnostics } = await generate({ schemas: ["tasks.xsd"], outputDir: "generated" });
console.log(diagnostics.length, files.length);

const status = await run(["validate", "--schema", "tasks.xsd", "tasks.xml"]);
console.log(status); // 0
