// Installs and builds, each only if it is out of date. Plain JavaScript, since it runs before tsx is installed.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));

/** @param {string} command */
function runOrExit(command) {
  const { status } = spawnSync(command, { shell: true, stdio: "inherit" });
  if (status === 0) return;
  console.error(`Setting up failed at: ${command}`);
  process.exit(1);
}

function isInstalled() {
  // pnpm keeps a copy of the lock file that it last installed from.
  const installed = "node_modules/.pnpm/lock.yaml";
  return existsSync(installed) && readFileSync(installed).equals(readFileSync("pnpm-lock.yaml"));
}

function isBuilt() {
  // A declaration file, so that the output of `build:js` does not count.
  const built = statSync("dist/index.d.ts", { throwIfNoEntry: false });
  const sources = readdirSync("packages")
    .map((name) => `packages/${name}/src`)
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
    .filter((file) => !file.endsWith(".test.ts"));
  const settings = [
    "package.json",
    "pnpm-lock.yaml",
    "scripts/entries.ts",
    "tsconfig.base.json",
    "tsdown.config.ts",
  ];
  return (
    built !== undefined && [...settings, ...sources].every((file) => statSync(file).mtimeMs <= built.mtimeMs)
  );
}

if (!isInstalled()) {
  // Without scripts, since `prepare` would build a second time; and without asking before it replaces modules.
  runOrExit(
    `npx -y ${packageManager} install --frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false`,
  );
}
if (!isBuilt()) runOrExit("npm run --silent build");
