import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { entries } from "../../scripts/entries.js";
import { type BindOptions, generateFolder, repositoryRoot, type Schemas } from "./bind.js";

/**
 * The compiler's messages for each snippet, a module that imports from "./index.js". Throws if the generated
 * code itself has errors. A call takes seconds however many snippets it has, so make one a test file.
 */
export async function typeCheck<Name extends string>(
  schemas: Schemas,
  snippets: Readonly<Record<Name, string>>,
  options: BindOptions = {},
): Promise<Record<Name, string[]>> {
  const folder = await generateFolder(schemas, { ...options, target: "ts" });
  const generated = modulesIn(folder);
  const modules = Object.entries<string>(snippets).map(([name, text], index) => {
    const path = join(folder, `snippet-${index}.ts`);
    writeFileSync(path, `${text}\nexport {};\n`);
    return { name, path };
  });
  const errorsIn = compile([...generated, ...modules.map(({ path }) => path)]);
  const faults = generated.flatMap((path) => errorsIn(path).map((message) => `${path}: ${message}`));
  if (faults.length > 0) throw new Error(faults.join("\n"));
  return Object.fromEntries(modules.map(({ name, path }) => [name, errorsIn(path)])) as Record<
    Name,
    string[]
  >;
}

/** The compiler's messages for all the TypeScript in a folder. */
export function typeErrorsIn(folder: string): string[] {
  const paths = modulesIn(folder);
  const errorsIn = compile(paths);
  return paths.flatMap((path) => errorsIn(path).map((message) => `${path}: ${message}`));
}

function modulesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => join(folder, name));
}

function compile(paths: readonly string[]): (path: string) => string[] {
  const program = ts.createProgram(paths, { ...compilerOptions(), skipLibCheck: false });
  return (path) => {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"),
    );
  };
}

function compilerOptions(): ts.CompilerOptions {
  const { config } = ts.readConfigFile(join(repositoryRoot, "tsconfig.base.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent({ ...config, files: [] }, ts.sys, repositoryRoot);
  const published = Object.fromEntries(entries.map(({ specifier, source }) => [specifier, [`./${source}`]]));
  return { ...options, paths: { ...options.paths, ...published }, types: [], noUnusedLocals: false };
}
