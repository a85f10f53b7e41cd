import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { install, root, runIn } from "../project.js";

/** Checks one kind of project in an empty folder, with the package from a tarball. */
export type KindCheck = (project: string, tarball: string) => Promise<void>;

/** A default `npm init` project with the packages, and with the files of a folder in `fixtures/`. */
export async function createProject(project: string, fixture: string, ...packages: string[]): Promise<void> {
  mkdirSync(project);
  await runIn(project, "npm", "init", "--yes");
  await install(project, ...packages);
  cpSync(join(root, "scripts/install/kinds/fixtures", fixture), project, { recursive: true });
}

/** Adds the program that all platforms run, importing without extensions as these projects do. */
export function addProgram(project: string): void {
  const program = readFileSync(join(root, "scripts/install/fixtures/src/main.ts"), "utf8");
  writeFileSync(join(project, "src/main.ts"), program.replaceAll('.js";', '";'));
}
