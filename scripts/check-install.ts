// Installs the package into empty projects outside the checkout, from a tarball and from a git URL, and in each
// generates code, compiles it and runs it. The tarball's project then goes through every supported platform.
// Then come the kinds of project, each made anew: the quick ones, with --all every one, or with --kind only those named.
// The git URL gives the last commit, not the working tree. Given the path of a tarball, it checks only that.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { checkCommonJs, checkJest } from "./install/kinds/commonjs.js";
import type { KindCheck } from "./install/kinds/kind.js";
import { checkNext } from "./install/kinds/next.js";
import { checkServers } from "./install/kinds/servers.js";
import { installTools, platformChecks } from "./install/platforms.js";
import { checkProject, root, runIn } from "./install/project.js";

const quickKinds: Record<string, KindCheck> = {
  commonjs: checkCommonJs,
  jest: checkJest,
  servers: checkServers,
};
const allKinds: Record<string, KindCheck> = { ...quickKinds, next: checkNext };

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

async function checkKind(kind: string, project: string, tarball: string): Promise<void> {
  const check = allKinds[kind];
  if (check === undefined) throw new Error(`The kinds are ${Object.keys(allKinds).join(", ")}.`);
  await check(project, tarball);
}

const { values, positionals } = parseArgs({
  options: { all: { type: "boolean" }, kind: { type: "string", multiple: true } },
  allowPositionals: true,
});
const [givenTarball] = positionals;
const scratch = mkdtempSync(join(tmpdir(), "xsdbind-install-"));
try {
  const tarball = resolve(givenTarball ?? (await pack(scratch)));
  if (values.kind === undefined) await checkTarball(join(scratch, "tarball"), tarball);
  for (const kind of values.kind ?? Object.keys(values.all ? allKinds : quickKinds))
    await passes(`project kind ${kind}`, () => checkKind(kind, join(scratch, kind), tarball));
  if (givenTarball === undefined && values.kind === undefined) {
    const url = `git+${pathToFileURL(root).href}`;
    await passes("install from a git URL", () => checkProject(join(scratch, "git"), url));
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
