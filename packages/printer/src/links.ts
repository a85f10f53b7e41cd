import { braces, list } from "./code.js";
import type { Code, ExportedSymbol } from "./code.js";
import { stringLiteral } from "./literals.js";
import type { Dialect, PrintOptions, Reexport } from "./module.js";
import type { Import } from "./scope.js";

/** The file that links to other modules. */
export interface Importer {
  readonly path: string;
  readonly dialect: Dialect;
  readonly importExtension: PrintOptions["importExtension"];
}

/** A name between the braces of an import or export statement. */
interface Link {
  readonly symbol: ExportedSymbol;
  readonly alias: string;
  readonly isValue: boolean;
}

/** One statement a module: packages first, then generated modules, each by name. */
export function importStatements(imports: readonly Import[], importer: Importer): Code[] {
  const links = imports
    .map(({ symbol, localName, isValue }) => ({ symbol, alias: localName, isValue }))
    .toSorted(
      ({ symbol: a }, { symbol: b }) =>
        Number(!a.external) - Number(!b.external) || compare(a.module, b.module) || compare(a.name, b.name),
    );
  return linkStatements("import", links, importer);
}

/** Whole modules first, then one statement for the names of each module, all in the order given. */
export function reexportStatements(reexports: readonly Reexport[], importer: Importer): Code[] {
  const statements: Code[] = [];
  const links: Link[] = [];
  for (const reexport of reexports) {
    if (reexport.kind !== "named") {
      const group = reexport.kind === "namespace" ? ` as ${reexport.name}` : "";
      statements.push(
        `export *${group} from ${stringLiteral(relativeSpecifier(reexport.module, importer))};`,
      );
    } else if (!reexport.typeOnly || importer.dialect !== "js") {
      const { symbol } = reexport;
      links.push({ symbol, alias: reexport.as ?? symbol.name, isValue: !reexport.typeOnly });
    }
  }
  return [...statements, ...linkStatements("export", links, importer)];
}

function linkStatements(keyword: "import" | "export", links: readonly Link[], importer: Importer): Code[] {
  const bySpecifier = new Map<string, Link[]>();
  for (const link of links) {
    const { module, external } = link.symbol;
    const specifier = external ? module : relativeSpecifier(module, importer);
    const group = bySpecifier.get(specifier);
    if (group) group.push(link);
    else bySpecifier.set(specifier, [link]);
  }
  return [...bySpecifier].map(([specifier, group]) => {
    const onlyTypes = importer.dialect !== "js" && group.every((link) => !link.isValue);
    const names = group.map(({ symbol, alias, isValue }) => {
      const modifier = isValue || onlyTypes || importer.dialect === "js" ? "" : "type ";
      return `${modifier}${symbol.name}${alias === symbol.name ? "" : ` as ${alias}`}`;
    });
    // A single name gains nothing from a line of its own.
    const bracedNames = names.length === 1 ? `{ ${names.join("")} }` : list(braces, names);
    return [keyword, onlyTypes ? " type " : " ", bracedNames, ` from ${stringLiteral(specifier)};`];
  });
}

function relativeSpecifier(module: string, { path, importExtension }: Importer): string {
  const folders = path.split("/").slice(0, -1);
  const steps = module.split("/");
  let shared = 0;
  while (shared < steps.length - 1 && folders[shared] === steps[shared]) shared++;
  const ascent = "../".repeat(folders.length - shared) || "./";
  return `${ascent}${steps.slice(shared).join("/")}${importExtension === "none" ? "" : `.${importExtension}`}`;
}

function compare(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
