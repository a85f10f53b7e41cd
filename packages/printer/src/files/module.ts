import type { Code, ExportedSymbol } from "../code/code.js";

/** A field of a class, an interface or an object type. */
export interface FieldDeclaration {
  /** Any text. */
  readonly name: string;
  readonly type: Code;
  readonly optional?: boolean | undefined;
  /** Such as "readonly" or "declare protected readonly". */
  readonly modifiers?: string | undefined;
  /** In a class, a field without a value is only declared: it does not exist in JavaScript. */
  readonly value?: Code | undefined;
  readonly doc?: string | undefined;
}

/** A parameter of a function or a method. */
export interface Parameter {
  readonly name: string;
  readonly type: Code;
  readonly optional?: boolean | undefined;
  readonly defaultValue?: Code | undefined;
}

/** A method of a class, or by the name "constructor" its constructor. */
export interface MethodDeclaration {
  readonly name: string;
  readonly modifiers?: string | undefined;
  /** An object without the method still has the class's type. */
  readonly optional?: boolean | undefined;
  readonly parameters: readonly Parameter[];
  /** The parameters that callers see, if not those of the implementation. */
  readonly overloads?: readonly (readonly Parameter[])[] | undefined;
  readonly returns?: Code | undefined;
  /** A statement each, with or without its semicolon. Undefined if the method is abstract. */
  readonly body?: readonly Code[] | undefined;
  readonly doc?: string | undefined;
}

/** A top-level declaration. A type and a const may share a name. */
export type Declaration = {
  readonly name: string;
  readonly exported: boolean;
  readonly doc?: string | undefined;
  /** With or without the angle brackets. */
  readonly typeParameters?: Code | undefined;
} & (
  | {
      readonly kind: "class";
      readonly abstract?: boolean | undefined;
      readonly extends?: Code | undefined;
      readonly fields: readonly FieldDeclaration[];
      readonly methods: readonly MethodDeclaration[];
    }
  | {
      readonly kind: "interface";
      readonly extends?: readonly Code[] | undefined;
      readonly fields: readonly FieldDeclaration[];
    }
  | { readonly kind: "type"; readonly type: Code }
  | {
      readonly kind: "const";
      /** The annotation. An exported const needs this or `asConst` to get into a declaration file. */
      readonly type?: Code | undefined;
      readonly value: Code;
      /** The value is a literal, or an `object` or `array` of literals, and has their readonly type. */
      readonly asConst?: boolean | undefined;
    }
  | {
      readonly kind: "function";
      readonly async?: boolean | undefined;
      readonly parameters: readonly Parameter[];
      readonly returns: Code;
      /** A statement each, with or without its semicolon. */
      readonly body: readonly Code[];
    }
);

/** Something that a module passes on from another. `module` is a generated module's path. */
export type Reexport =
  | { readonly kind: "all"; readonly module: string }
  /** Passes nothing on, but has the module evaluated before those that follow. */
  | { readonly kind: "load"; readonly module: string }
  | { readonly kind: "namespace"; readonly module: string; readonly name: string }
  | {
      readonly kind: "named";
      readonly symbol: ExportedSymbol;
      readonly as?: string | undefined;
      readonly typeOnly: boolean;
    };

/** A module to be printed. Its imports follow from the symbols that it refers to. */
export interface Module {
  /** Relative to the output folder, with forward slashes and without extension. */
  readonly path: string;
  /** The file that it was made from. Not printed. */
  readonly source?: string | undefined;
  /** The text of the comment that opens each file. */
  readonly header: string;
  readonly declarations: Iterable<Declaration>;
  /**
   * The names of the declarations and of their parameters, which imports must avoid. With these given, the
   * declarations can be made one by one, and each is freed once it is printed.
   */
  readonly names?: readonly string[] | undefined;
  readonly reexports: readonly Reexport[];
  /** For a generated module, one that re-exports it and stands in for it if only types are needed. */
  readonly typeSources?: ReadonlyMap<string, string> | undefined;
  /** Run after the declarations. */
  readonly statements?: readonly Code[] | undefined;
  /** Copied as is after the header, but not into a declaration file. */
  readonly prologue?: string | undefined;
  /** Copied as is to the end, but not into a declaration file. */
  readonly epilogue?: string | undefined;
}

/** How modules are printed. */
export interface PrintOptions {
  /** "ts" gives a `.ts` file; "js" gives a `.js` and a `.d.ts` file. */
  readonly target: "ts" | "js";
  /** What imports of generated modules end in. */
  readonly importExtension: "js" | "ts" | "none";
  /**
   * Gives the specifier of a generated module from its path, which has the import extension. A result that
   * starts with "." is relative to the output folder.
   */
  readonly specifierOf?: ((path: string) => string) | undefined;
}

/** A file's text, and its path relative to the output folder. */
export interface PrintedFile {
  readonly path: string;
  readonly text: string;
}

/** The language of one file, named by its extension. */
export type Dialect = "ts" | "js" | "d.ts";
