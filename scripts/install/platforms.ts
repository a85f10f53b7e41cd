import { checkBrowser } from "./browser.js";
import { assertOutcome, install, runIn, runInstalled } from "./project.js";

const typeScriptVersions = ["5.0", "5.9", "6", "7"];
const resolutions = [
  { module: "nodenext", resolution: "nodenext" },
  { module: "esnext", resolution: "bundler" },
];

export function installTools(project: string): Promise<string> {
  const compilers = typeScriptVersions.map((version) => `typescript-${version}@npm:typescript@${version}`);
  return install(project, ...compilers, "vite@8", "bun@1", "publint@0.3", "@arethetypeswrong/cli@0.18");
}

async function checkTypes(project: string, version: string): Promise<void> {
  const tsc = `node_modules/typescript-${version}/bin/tsc`;
  for (const { module, resolution } of resolutions) {
    const options = ["--noEmit", "--module", module, "--moduleResolution", resolution];
    await runIn(project, process.execPath, tsc, ...options);
  }
}

/** Checks by name, independent of each other, on a project that has passed `checkProject` and has the tools. */
export function platformChecks(project: string, tarball: string): Record<string, () => Promise<unknown>> {
  return {
    "Vite, in a Chromium page and worker without unsafe-eval": () => checkBrowser(project),
    CommonJS: () => runIn(project, process.execPath, "require.cjs").then(assertOutcome),
    Bun: () => runInstalled(project, "bun", "--no-install", "bun.ts").then(assertOutcome),
    ...Object.fromEntries(
      typeScriptVersions.map((version) => [`TypeScript ${version}`, () => checkTypes(project, version)]),
    ),
    publint: () => runInstalled(project, "publint", "run", "--strict", tarball),
    attw: async () => {
      const check = [tarball, "--no-definitely-typed"];
      await runInstalled(project, "attw", ...check, "--profile", "esm-only");
      // The compiler is ES modules only, which `require` loads since Node 20.19.
      await runInstalled(project, "attw", ...check, "--exclude-entrypoints", ".", "cli");
    },
  };
}
