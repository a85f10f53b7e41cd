import { braces, type Code, type ExportedSymbol, list } from "../code/code.js";
import { stringLiteral } from "../code/literals.js";
import type { Dialect, PrintOptions, Reexport } from "./module.js";
import type { Import } from "./scope.js";

/** The file that links to other modules. */
interface Importer extends Omit<PrintOptions, "target"> {
  readonly path: string;
  readonly dialect: Dialect;
}

/** A name between the braces of an import or export statement. */
interface Link {
  readonly symbol: ExportedSymbol;
  readonly alias: string;
  readonly isValue: boolean;
}

/** One statement a module: packages first, then generated modules, each by name. */
export function importStatements(
  imports: readonly Import[],
  importer: Importer,
  typeSources?: ReadonlyMap<string, string>,
): Code[] {
  const loaded = new Set(imports.filter(({ isValue }) => isValue).map(({ symbol }) => symbol.module));
  const links = imports
    .map(({ symbol, localName, isValue }) => {
      const source =
        symbol.external || loaded.has(symbol.module) ? undefined : typeSources?.get(symbol.module);
      return { symbol: source ? { ...symbol, module: source } : symbol, alias: localName, isValue };
    })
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
    if (reexport.kind === "load") {
      statements.push(`import ${stringLiteral(generatedSpecifier(reexport.module, importer))};`);
    } else if (reexport.kind !== "named") {
      const group = reexport.kind === "namespace" ? ` as ${reexport.name}` : "";
      statements.push(
        `export *${group} from ${stringLiteral(generatedSpecifier(reexport.module, importer))};`,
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
  let previous: ExportedSymbol | undefined;
  let specifier = "";
  for (const link of links) {
    const { module, external } = link.symbol;
    // Links come in long runs from one module.
    if (module !== previous?.module || external !== previous.external) {
      specifier = external ? seenFrom(importer, module) : generatedSpecifier(module, importer);
    }
    previous = link.symbol;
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

function generatedSpecifier(module: string, importer: Importer): string {
  const path = importer.importExtension === "none" ? module : `${module}.${importer.importExtension}`;
  return seenFrom(importer, importer.specifierOf?.(path) ?? `./${path}`);
}

/** Turns a specifier that is relative to the output folder into one that is relative to the importer. */
function seenFrom({ path }: Importer, specifier: string): string {
  const folders = path.split("/").slice(0, -1);
  if (!specifier.startsWith(".") || folders.length === 0) return specifier;
  const steps = specifier.split("/").filter((step) => step !== ".");
  let shared = 0;
  while (shared < steps.length - 1 && folders[shared] === steps[shared]) shared++;
  return `${"../".repeat(folders.length - shared) || "./"}${steps.slice(shared).join("/")}`;
}

function compare(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
