import { posix } from "node:path";
import ts from "typescript";
import type { SourceFile } from "./layers.js";

/** The runtime's folders from the top down. A file imports values only from its own folder and from those below. */
const runtimeFolders = [
  "features/sample",
  "features/binary",
  "features/json",
  "features/skeletons",
  "features/recovery",
  "features/streams",
  "features/operations",
  "features/identity",
  "features/wildcards",
  "core/write",
  "core/read",
  "core/engine",
  "core/walk",
  "core/plan",
  "core/content",
  "core/issues",
  "core/model",
  "core/descriptors",
];

/** A line for each cycle of value imports, and for each that points up the runtime's folders. Types may go any way. */
export function valueImportFaults(files: readonly Pick<SourceFile, "path" | "text">[]): string[] {
  const imports = new Map(files.map((file) => [file.path, valueImportsOf(file)]));
  const upward = [...imports].flatMap(([path, targets]) => folderFaults(path, targets));
  return [...upward, ...cyclesIn(imports).map((cycle) => `error: a cycle of imports: ${cycle.join(" > ")}`)];
}

function folderFaults(path: string, targets: readonly string[]): string[] {
  if (rankOf(path) < 0 && /^packages\/runtime\/src\/.*\//.test(path))
    return [`${path}: error: its folder has no place in the layers`];
  return targets
    .filter((target) => rankOf(target) < rankOf(path))
    .map((target) => `${path}: error: ${target} is not below it`);
}

function rankOf(path: string): number {
  return runtimeFolders.findIndex((folder) => path.startsWith(`packages/runtime/src/${folder}/`));
}

function valueImportsOf({ path, text }: Pick<SourceFile, "path" | "text">): string[] {
  return ts.createSourceFile(path, text, ts.ScriptTarget.Latest).statements.flatMap((statement) => {
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) return [];
    const { moduleSpecifier: from } = statement;
    if (!from || !ts.isStringLiteral(from) || !from.text.startsWith(".")) return [];
    const isTypeOnly = ts.isImportDeclaration(statement)
      ? statement.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword
      : statement.isTypeOnly;
    return isTypeOnly ? [] : posix.join(posix.dirname(path), from.text.replace(/\.js$/, ".ts"));
  });
}

function cyclesIn(imports: ReadonlyMap<string, readonly string[]>): string[][] {
  const cycles: string[][] = [];
  const done = new Set<string>();
  const visit = (path: string, trail: readonly string[]): void => {
    if (trail.includes(path)) return void cycles.push([...trail.slice(trail.indexOf(path)), path]);
    if (done.has(path)) return;
    for (const target of imports.get(path) ?? []) visit(target, [...trail, path]);
    done.add(path);
  };
  for (const path of imports.keys()) visit(path, []);
  return cycles;
}
