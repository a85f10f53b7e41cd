import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { assertOutcome, generateBindings, runIn, runInstalled } from "../project.js";
import { addProgram, createProject } from "./kind.js";

const packages = ["next@16", "create-next-app@16", "react@19", "react-dom@19", "typescript@5"];
const types = ["@types/node@20", "@types/react@19", "@types/react-dom@19"];

/** Builds Next's own template, which checks the types and renders a server and a client component. */
export async function checkNext(project: string, tarball: string): Promise<void> {
  process.env["NEXT_TELEMETRY_DISABLED"] = "1";
  await createProject(project, "next", tarball, ...packages, ...types);
  // The manifest that Next writes has no type.
  await runIn(project, "npm", "pkg", "delete", "type");
  // The empty template is the one that fetches no fonts.
  const template = join(project, "node_modules/create-next-app/dist/templates/app-empty/ts");
  cpSync(template, project, { recursive: true });
  await generateBindings(project);
  addProgram(project);
  await runInstalled(project, "next", "build");
  const page = readFileSync(join(project, ".next/server/app/outcome.html"), "utf8");
  for (const id of ["server", "client"]) {
    const [, printed = ""] = new RegExp(`<output id="${id}">(.*?)</output>`).exec(page) ?? [];
    assertOutcome(printed.replaceAll("&quot;", '"'));
  }
}
