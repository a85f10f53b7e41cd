import type { ExportedSymbol } from "../code/code.js";
import type { Declaration, Module } from "./module.js";

const reservedWords = `arguments await break case catch class const continue debugger default delete do else enum
  eval export extends false finally for function if implements import in instanceof interface let new null
  package private protected public return static super switch this throw true try typeof undefined var void
  while with yield`;

/** A symbol that a file imports. */
export interface Import {
  readonly symbol: ExportedSymbol;
  readonly localName: string;
  isValue: boolean;
}

/** The names of one output file: what it declares, and what it has imported so far. */
export class Scope {
  readonly imports: Import[] = [];
  private readonly path: string;
  private readonly taken = new Set(reservedWords.split(/\s+/));
  /** The first import of each name, and apart from it the others, which are rare. */
  private readonly firsts = new Map<string, Import>();
  private readonly namesakes = new Map<string, Import[]>();

  constructor(module: Module) {
    this.path = module.path;
    for (const name of module.names ?? namesIn(module.declarations)) this.taken.add(name);
  }

  /** What the file calls a symbol. Imports it if need be, under an alias if its name is taken. */
  nameOf(symbol: ExportedSymbol, isValue: boolean): string {
    if (!symbol.external && symbol.module === this.path) return symbol.name;
    const imported = this.find(symbol) ?? this.add(symbol);
    imported.isValue ||= isValue;
    return imported.localName;
  }

  private find(symbol: ExportedSymbol): Import | undefined {
    const first = this.firsts.get(symbol.name);
    if (first === undefined || haveOneSource(first.symbol, symbol)) return first;
    return this.namesakes.get(symbol.name)?.find((each) => haveOneSource(each.symbol, symbol));
  }

  private add(symbol: ExportedSymbol): Import {
    const { name } = symbol;
    const others = this.firsts.has(name) ? (this.namesakes.get(name) ?? []) : undefined;
    let localName = name;
    if (others || this.taken.has(name)) {
      let number = (others?.length ?? 0) + 1;
      do localName = `${name}$${number++}`;
      while (this.taken.has(localName) || this.firsts.has(localName));
      this.taken.add(localName);
    }
    const imported = { symbol, localName, isValue: false };
    if (others) this.namesakes.set(name, [...others, imported]);
    else this.firsts.set(name, imported);
    this.imports.push(imported);
    return imported;
  }
}

function haveOneSource(a: ExportedSymbol, b: ExportedSymbol): boolean {
  return a.module === b.module && !a.external === !b.external;
}

function namesIn(declarations: Iterable<Declaration>): string[] {
  return [...declarations].flatMap((declaration) => {
    const callables =
      declaration.kind === "class"
        ? declaration.methods
        : declaration.kind === "function"
          ? [declaration]
          : [];
    // A parameter would shadow an import of the same name.
    return [declaration, ...callables.flatMap(({ parameters }) => parameters)].map(({ name }) => name);
  });
}
