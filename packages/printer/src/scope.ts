import type { ExportedSymbol } from "./code.js";
import type { Module } from "./module.js";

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

  constructor(module: Module) {
    this.#path = module.path;
    for (const declaration of module.declarations) {
      this.#taken.add(declaration.name);
      // A parameter would shadow an import of the same name.
      const callables =
        declaration.kind === "class"
          ? declaration.methods
          : declaration.kind === "function"
            ? [declaration]
            : [];
      for (const { parameters } of callables) for (const { name } of parameters) this.#taken.add(name);
    }
  }

  /** What the file calls a symbol. Imports it if need be, under an alias if its name is taken. */
  nameOf(symbol: ExportedSymbol, isValue: boolean): string {
    if (!symbol.external && symbol.module === this.#path) return symbol.name;
    const imported = this.#find(symbol) ?? this.#add(symbol);
    imported.isValue ||= isValue;
    return imported.localName;
  }

  #find({ name, module, external }: ExportedSymbol): Import | undefined {
    return this.#importsByName
      .get(name)
      ?.find(({ symbol }) => symbol.module === module && !symbol.external === !external);
  }

  #add(symbol: ExportedSymbol): Import {
    const namesakes = this.#importsByName.get(symbol.name) ?? [];
    let localName = symbol.name;
    for (let number = namesakes.length || 1; this.#taken.has(localName); number++) {
      localName = `${symbol.name}$${number}`;
    }
    const imported = { symbol, localName, isValue: false };
    this.#taken.add(localName);
    this.#importsByName.set(symbol.name, [...namesakes, imported]);
    this.imports.push(imported);
    return imported;
  }
}
