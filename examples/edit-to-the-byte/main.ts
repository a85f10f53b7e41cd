import { readFileSync } from "node:fs";
import { serializeToBytes } from "xsdbind/runtime";
import { parseProject, projectElement } from "./generated/index.js";

const project = parseProject(readFileSync("project.xml"), { spelling: "keep" });

const database = project.dependency.find(({ name }) => name === "database");
if (database) database.version = "1.5";

const bytes = serializeToBytes(projectElement, project); // the file, with one character changed
process.stdout.write(bytes);
