import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { assertOutcome, generateBindings, runIn, runInstalled } from "../project.js";
import { addProgram, createProject } from "./kind.js";

/** Sets the project up as `tsc --init` did until TypeScript 5.8, and generates its code. */
async function configure(project: string, module: string): Promise<void> {
  const compilerOptions = {
    module,
    target: "es2016",
    strict: true,
    esModuleInterop: true,
    skipLibCheck: true,
    // ts-jest asks for this with `node16`.
    isolatedModules: module === "node16",
  };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  await generateBindings(project);
  addProgram(project);
}

const modules = ["commonjs", "node16"];

export async function checkCommonJs(project: string, tarball: string): Promise<void> {
  await createProject(project, "commonjs", tarball, "typescript@5");
  for (const module of modules) {
    await configure(project, module);
    await runInstalled(project, "tsc", "--outDir", "lib");
    assertOutcome(await runIn(project, process.execPath, "print.js"));
    // Without `require` of ES modules, Node takes the CommonJS build.
    assertOutcome(await runIn(project, process.execPath, "--no-experimental-require-module", "print.js"));
    rmSync(join(project, "lib"), { recursive: true });
  }
  await runIn(project, process.execPath, "one-copy.mjs");
}

export async function checkJest(project: string, tarball: string): Promise<void> {
  const tools = ["typescript@5", "jest@30", "jest-environment-jsdom@30", "ts-jest@29", "@types/jest@30"];
  await createProject(project, "jest", tarball, ...tools);
  await runInstalled(project, "ts-jest", "config:init");
  for (const module of modules) {
    await configure(project, module);
    for (const environment of ["node", "jsdom"])
      await runInstalled(project, "jest", "--env", environment, "--cacheDirectory", ".cache");
  }
}
