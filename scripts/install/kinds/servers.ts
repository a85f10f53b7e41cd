import { generateBindings, runIn, runInstalled } from "../project.js";
import { createProject } from "./kind.js";

const hono = ["hono@4", "@hono/node-server@2", "@hono/standard-validator@0.4"];
const trpc = ["@trpc/server@11", "@trpc/client@11"];

/** Serves on the loopback interface, with an element descriptor as the validator of each framework. */
export async function checkServers(project: string, tarball: string): Promise<void> {
  await createProject(project, "servers", tarball, "typescript@5", "@types/node@20", ...hono, ...trpc);
  await runIn(project, "npm", "pkg", "set", "type=module");
  await generateBindings(project);
  await runInstalled(project, "tsc");
  for (const program of ["lib/hono.js", "lib/trpc.js"]) await runIn(project, process.execPath, program);
}
