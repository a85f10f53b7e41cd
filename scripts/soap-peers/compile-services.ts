import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Route } from "./handler-server.js";

export interface ServiceSource {
  readonly name: string;
  /** The folder in `fixtures` that has its table and its implementation. */
  readonly fixture: "shop" | "library";
  readonly wsdl: string;
  readonly endpoint: string;
}

export interface Service extends ServiceSource {
  table(endpoint: string): [name: string, call: () => Promise<unknown>, expected: unknown][];
  handler(options: object): Route["handle"];
}

const compilerOptions = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  module: "nodenext",
  target: "es2022",
  types: [],
};

/** Generates each service's code in a scratch project of the built package, and compiles its fixture against that. */
export async function compileServices(sources: readonly ServiceSource[]): Promise<Service[]> {
  const project = mkdtempSync(join(tmpdir(), "xsdbind-peers-"));
  process.on("exit", () => rmSync(project, { recursive: true }));
  mkdirSync(join(project, "node_modules"));
  symlinkSync(resolve("."), join(project, "node_modules/xsdbind"));
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  const node = (...words: string[]): unknown => execFileSync(process.execPath, words, { stdio: "inherit" });
  for (const { name, fixture, wsdl } of sources) {
    const folder = join(project, name);
    writeFileSync(`${folder}.wsdl`, wsdl);
    node("dist/bin.js", "tree", "--output-dir", folder, `${folder}.wsdl`);
    cpSync(new URL(`fixtures/${fixture}`, import.meta.url), folder, { recursive: true });
  }
  node("node_modules/typescript/bin/tsc", "-p", project);
  return Promise.all(
    sources.map(async (source) => {
      const at = (file: string): string => pathToFileURL(join(project, source.name, file)).href;
      return { ...source, ...(await import(at("table.js"))), ...(await import(at("service.js"))) };
    }),
  );
}
