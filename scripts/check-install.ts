// Installs the package into empty projects outside the checkout, from a tarball and from a git URL, and in each
// generates code, compiles it and runs it. The tarball's project then goes through every supported platform.
// The git URL gives the last commit, not the working tree. Given the path of a tarball, it checks only that.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { installTools, platformChecks } from "./install/platforms.js";
import { checkProject, root, runIn } from "./install/project.js";

async function passes(name: string, check: () => Promise<unknown>): Promise<boolean> {
  try {
    await check();
    console.log(`Passed: ${name}`);
    return true;
  } catch (error) {
    console.error(`Failed: ${name}\n${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
    return false;
  }
}

async function pack(folder: string): Promise<string> {
  await runIn(root, "npm", "pack", "--pack-destination", folder);
  const [tarball = ""] = readdirSync(folder);
  return join(folder, tarball);
}

async function checkTarball(project: string, tarball: string): Promise<void> {
  if (!(await passes("install from the tarball", () => checkProject(project, tarball)))) return;
  // Only now, so that the package cannot lean on a dependency of theirs.
  await installTools(project);
  for (const [name, check] of Object.entries(platformChecks(project, tarball))) await passes(name, check);
}

const [givenTarball] = process.argv.slice(2);
const scratch = mkdtempSync(join(tmpdir(), "xsdbind-install-"));
try {
  await checkTarball(join(scratch, "tarball"), resolve(givenTarball ?? (await pack(scratch))));
  if (givenTarball === undefined) {
    const url = `git+${pathToFileURL(root).href}`;
    await passes("install from a git URL", () => checkProject(join(scratch, "git"), url));
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
