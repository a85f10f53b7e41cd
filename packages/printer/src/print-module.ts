import type { Code } from "./code.js";
import { lineComment } from "./comments.js";
import { declarationCode, statement } from "./declarations.js";
import { Layout, lineWidth } from "./layout.js";
import { importStatements, reexportStatements } from "./links.js";
import type { Dialect, Module, PrintedFile, PrintOptions } from "./module.js";
import { Scope } from "./scope.js";

/** Prints a module as a `.ts` file, or as a `.js` and a `.d.ts` file. */
export function printModule(module: Module, options: PrintOptions): PrintedFile[] {
  const dialects: Dialect[] = options.target === "ts" ? ["ts"] : ["js", "d.ts"];
  return dialects.map((dialect) => ({
    path: `${module.path}.${dialect}`,
    text: printFile(module, dialect, options),
  }));
}

function printFile(module: Module, dialect: Dialect, { importExtension, specifierOf }: PrintOptions): string {
  const scope = new Scope(module);
  const layout = new Layout(scope, dialect !== "js");
  const printLines = (lines: readonly Code[]): string => lines.map((line) => layout.print(line)).join("\n");
  const importer = { path: module.path, dialect, importExtension, specifierOf };
  const runs = dialect !== "d.ts";

  const reexports = reexportStatements(module.reexports, importer);
  const declarations: string[] = [];
  let hasExports = reexports.length > 0;
  let hasPrivateNames = false;
  for (const declaration of module.declarations) {
    const content = declarationCode(declaration, dialect);
    if (content === undefined) continue;
    declarations.push(layout.print(content));
    if (declaration.exported) hasExports = true;
    else hasPrivateNames = true;
  }
  const statements = runs ? printLines((module.statements ?? []).map(statement)) : "";

  const sections = [
    lineComment(module.header, lineWidth),
    runs ? module.prologue?.trimEnd() : "",
    // Only now that the rest is printed does the scope know what to import.
    printLines(importStatements(scope.imports, importer, module.typeSources)),
    printLines(reexports),
    ...declarations,
    statements,
    // Without this a file with no exports is a script, and a declaration file exports all its names.
    !hasExports || (hasPrivateNames && !runs) ? "export {};" : "",
    runs ? module.epilogue?.trimEnd() : "",
  ];
  return `${sections.filter(Boolean).join("\n\n")}\n`;
}
