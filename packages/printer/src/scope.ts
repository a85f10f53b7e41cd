import type { ExportedSymbol } from "./code.js";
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
  readonly #path: string;
  readonly #taken = new Set(reservedWords.split(/\s+/));
  readonly #importsByName = new Map<string, Import[]>();
  /** A shortcut: equal symbols are mostly one object. */
  readonly #importsBySymbol = new Map<ExportedSymbol, Import>();

  constructor(module: Module) {
    this.#path = module.path;
    for (const name of module.names ?? namesIn(module.declarations)) this.#taken.add(name);
  }

  /** What the file calls a symbol. Imports it if need be, under an alias if its name is taken. */
  nameOf(symbol: ExportedSymbol, isValue: boolean): string {
    if (!symbol.external && symbol.module === this.#path) return symbol.name;
    let imported = this.#importsBySymbol.get(symbol);
    if (!imported) this.#importsBySymbol.set(symbol, (imported = this.#find(symbol) ?? this.#add(symbol)));
    imported.isValue ||= isValue;
    return imported.localName;
  }

  #find({ name, module, external }: ExportedSymbol): Import | undefined {
    return this.#importsByName
      .get(name)
      ?.find(({ symbol }) => symbol.module === module && !symbol.external === !external);
  }

  #add(symbol: ExportedSymbol): Import {
    const namesakes = this.#importsByName.get(symbol.name);
    let localName = symbol.name;
    for (let number = namesakes?.length ?? 1; this.#taken.has(localName); number++) {
      localName = `${symbol.name}$${number}`;
    }
    const imported = { symbol, localName, isValue: false };
    this.#taken.add(localName);
    if (namesakes) namesakes.push(imported);
    else this.#importsByName.set(symbol.name, [imported]);
    this.imports.push(imported);
    return imported;
  }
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
