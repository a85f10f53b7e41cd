import ts from "typescript";

interface EntryReport {
  /** Every export, then the declarations that they refer to and no entry exports. */
  readonly text: string;
  /** The names of the exports that have no TSDoc. */
  readonly undocumented: readonly string[];
}

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

function statementOf(declaration: ts.Declaration): ts.Node {
  return ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
}

function statementsOf(symbol: ts.Symbol): ts.Node[] {
  return (symbol.declarations ?? []).map(statementOf);
}

function signatureOf(symbol: ts.Symbol): string {
  const printed = statementsOf(symbol).map((node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()),
  );
  return printed
    .join("\n")
    .replace(/^export /gm, "")
    .replace(/^ +private (?!constructor).*\n/gm, "")
    .replace(/^(?:    )+/gm, (indent) => indent.slice(indent.length / 2));
}

/** The bundler tells equal names apart by numbers, which change with the order of modules. */
function withoutSuffixes(text: string): string {
  return text.replace(/(?<=\w)\$\d+\b/g, "");
}

/** Makes reports on these declaration files, free of comments, private members and how the build happened to be chunked. */
export function entryReporter(files: readonly string[]): (file: string) => EntryReport {
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();

  function resolved(symbol: ts.Symbol): ts.Symbol {
    return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  }

  function exportsOf(file: string): ts.Symbol[] {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${file} is missing or exports nothing: run \`npm run build\`.`);
    return checker.getExportsOfModule(module).sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  function isOwnStatement({ parent }: ts.Node): boolean {
    return (
      parent !== undefined &&
      ts.isSourceFile(parent) &&
      !program.isSourceFileDefaultLibrary(parent) &&
      !program.isSourceFileFromExternalLibrary(parent)
    );
  }

  const exported = new Set(files.flatMap(exportsOf).map(resolved));

  function unexportedBehind(symbols: readonly ts.Symbol[]): ts.Symbol[] {
    const found = new Set<ts.Symbol>();
    function visit(node: ts.Node): void {
      const named = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
      const symbol = named && resolved(named);
      if (
        symbol &&
        !exported.has(symbol) &&
        !found.has(symbol) &&
        statementsOf(symbol).some(isOwnStatement)
      ) {
        found.add(symbol);
        statementsOf(symbol).forEach(visit);
      }
      ts.forEachChild(node, visit);
    }
    symbols.flatMap(statementsOf).forEach(visit);
    return [...found];
  }

  function describeExport(symbol: ts.Symbol): string {
    const target = resolved(symbol);
    const [name, signature] = [withoutSuffixes(target.name), withoutSuffixes(signatureOf(target))];
    return name === symbol.name
      ? signature.replace(/^(?=[a-z])/gm, "export ")
      : `${signature}\nexport { ${name} as ${symbol.name} };`;
  }

  return (file) => {
    const symbols = exportsOf(file);
    const unexported = unexportedBehind(symbols.map(resolved)).map(signatureOf).map(withoutSuffixes);
    return {
      text: `${[...symbols.map(describeExport), ...unexported.sort()].join("\n\n")}\n`,
      undocumented: symbols
        .filter((symbol) => resolved(symbol).getDocumentationComment(checker).length === 0)
        .map(({ name }) => name),
    };
  };
}
