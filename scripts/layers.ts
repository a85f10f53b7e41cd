import { posix } from "node:path";
import ts from "typescript";

/** From the top down. A package imports only from the rows below its own. */
const layers = [
  ["cli"],
  ["compiler"],
  ["tree-generator", "parser-generator"],
  ["printer"],
  ["mapping"],
  ["frontend"],
  ["dom", "assertions", "soap"],
  ["runtime"],
  ["datatypes"],
  ["xml"],
];

/** What each package may import from outside the workspace. All but the command must run in a browser. */
const outsideImports: Readonly<Record<string, RegExp>> = {
  cli: /^(?:node:|(?:tinyglobby|yargs)$)/,
  dom: /^(?:@xmldom\/xmldom|xpath)$/,
  xml: /^(?:saxes|#reference)$/,
  assertions: /^fontoxpath$/,
};

/** A source file of a package. */
export interface SourceFile {
  /** From the repository's root, with forward slashes: "packages/NAME/src/...". */
  readonly path: string;
  readonly text: string;
  /** The names of the dependencies in its package's manifest. */
  readonly dependencies: readonly string[];
}

/** A line for each import that breaks the layering. */
export function layeringFaults(file: SourceFile): string[] {
  return ts.preProcessFile(file.text).importedFiles.flatMap(({ fileName, pos }) => {
    const fault = importFault(fileName, file);
    const line = file.text.slice(0, pos).split("\n").length;
    return fault === undefined ? [] : [`${file.path}:${line}: error: "${fileName}" ${fault}`];
  });
}

function rowOf(name: string): number {
  return layers.findIndex((row) => row.includes(name));
}

function importFault(specifier: string, { path, dependencies }: SourceFile): string | undefined {
  const importer = path.split("/")[1] ?? "";
  if (rowOf(importer) < 0) return `is imported by ${importer}, which has no place in the layers`;
  if (specifier.startsWith(".")) {
    const target = posix.join(posix.dirname(path), specifier);
    const isOwn = target.startsWith(`packages/${importer}/`) || target === "package.json";
    return isOwn ? undefined : "reaches into another package: import it as @xsdbind/NAME";
  }
  const imported = /^@xsdbind\/([^/]+)/.exec(specifier)?.[1];
  if (imported === undefined) {
    return outsideImports[importer]?.test(specifier)
      ? undefined
      : `is not among the outside imports of ${importer}`;
  }
  if (rowOf(imported) <= rowOf(importer)) return `is not below ${importer}`;
  return dependencies.includes(`@xsdbind/${imported}`)
    ? undefined
    : `is missing from the package.json of ${importer}`;
}
