// Generates code for a schema and loads it. Vitest resolves its imports to the runtime's sources, so a test
// that imports `xsdbind/runtime` shares one copy with it.
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { inject } from "vitest";
import { generate, type GenerateOptions } from "xsdbind";

/** The text of one schema; texts by file name, of which the first is compiled; or the paths of schemas. */
export type Schemas = string | Readonly<Record<string, string>> | readonly string[];
export type BindOptions = Omit<GenerateOptions, "schemas" | "outputDir">;

export const repositoryRoot = fileURLToPath(new URL("../..", import.meta.url));

/** A schema document with the prefix `xs`. */
export function schema(content: string, attributes = ""): string {
  return `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>${content}</xs:schema>`;
}

/** The exports of the generated `index`. Relative paths start at the repository's root. */
export async function bind(schemas: Schemas, options: BindOptions = {}) {
  const folder = await generateFolder(schemas, { ...options, target: "js" });
  return import(/* @vite-ignore */ join(folder, "index.js"));
}

/** Generates into a new folder, which is removed when the run ends. */
export async function generateFolder(schemas: Schemas, options: BindOptions = {}): Promise<string> {
  const folder = mkdtempSync(join(inject("scratch"), "bound-"));
  const { files, diagnostics } = await generate({
    ...options,
    schemas: pathsOf(schemas, folder),
    outputDir: folder,
  });
  if (files.length === 0) throw new Error(diagnostics.map(({ message }) => message).join("\n"));
  for (const { path, text } of files) write(path, text);
  return folder;
}

function pathsOf(schemas: Schemas, folder: string): string[] {
  if (Array.isArray(schemas)) return schemas.map((path) => resolve(repositoryRoot, path));
  const texts = Object.entries(typeof schemas === "string" ? { "schema.xsd": schemas } : schemas);
  for (const [name, text] of texts) write(join(folder, name), text);
  return texts.slice(0, 1).map(([name]) => join(folder, name));
}

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
