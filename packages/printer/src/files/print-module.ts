import type { Code } from "../code/code.js";
import { declarationCode, statement } from "../code/declarations.js";
import { lineComment } from "../text/comments.js";
import { Layout, lineWidth } from "../text/layout.js";
import { importStatements, reexportStatements } from "./links.js";
import type { Declaration, Dialect, Module, PrintedFile, PrintOptions } from "./module.js";
import { Scope } from "./scope.js";

/** Prints a module as a `.ts` file, or as a `.js` and a `.d.ts` file. */
export function printModule(module: Module, options: PrintOptions): PrintedFile[] {
  const dialects: Dialect[] = options.target === "ts" ? ["ts"] : ["js", "d.ts"];
  const printers = dialects.map((dialect) => new FilePrinter(module, dialect));
  for (const declaration of module.declarations) for (const printer of printers) printer.add(declaration);
  return printers.map((printer) => printer.finish(options));
}

class FilePrinter {
  private readonly module: Module;
  private readonly dialect: Dialect;
  private readonly scope: Scope;
  private readonly layout: Layout;
  private readonly declarations: string[] = [];
  private hasExports = false;
  private hasPrivateNames = false;

  constructor(module: Module, dialect: Dialect) {
    this.module = module;
    this.dialect = dialect;
    this.scope = new Scope(module);
    this.layout = new Layout(this.scope, dialect !== "js");
  }

  add(declaration: Declaration): void {
    const content = declarationCode(declaration, this.dialect);
    if (content === undefined) return;
    this.declarations.push(this.layout.print(content));
    if (declaration.exported) this.hasExports = true;
    else this.hasPrivateNames = true;
  }

  finish({ importExtension, specifierOf }: PrintOptions): PrintedFile {
    const [module, dialect] = [this.module, this.dialect];
    const importer = { path: module.path, dialect, importExtension, specifierOf };
    const runs = dialect !== "d.ts";
    const reexports = reexportStatements(module.reexports, importer);
    const statements = runs ? this.printLines((module.statements ?? []).map(statement)) : "";
    const hasExports = this.hasExports || reexports.length > 0;
    const sections = [
      lineComment(module.header, lineWidth),
      runs ? module.prologue?.trimEnd() : "",
      // Only now that the rest is printed does the scope know what to import.
      this.printLines(importStatements(this.scope.imports, importer, module.typeSources)),
      this.printLines(reexports),
      ...this.declarations,
      statements,
      // Without this a file with no exports is a script, and a declaration file exports all its names.
      !hasExports || (this.hasPrivateNames && !runs) ? "export {};" : "",
      runs ? module.epilogue?.trimEnd() : "",
    ];
    const text = sections.filter(Boolean);
    // Added to the whole, the last line end would cost a copy of it.
    text.push(`${text.pop()}\n`);
    return { path: `${module.path}.${dialect}`, text: text.join("\n\n") };
  }

  private printLines(lines: readonly Code[]): string {
    return lines.map((line) => this.layout.print(line)).join("\n");
  }
}
