// The binding model: what the generated modules hold, with every name decided, in no target syntax.
import type { SkeletonBinding } from "../skeletons/model.js";

/** Something that a module exports. */
export interface ModuleSymbol {
  readonly name: string;
  /** A generated module's path without extension; if `external`, an import specifier. */
  readonly module: string;
  readonly external?: boolean;
}

/** A value, such as a descriptor's definition. It can be printed, or evaluated in memory. */
export type Expression =
  | { readonly kind: "literal"; readonly value: string | number | boolean | RegExp }
  | { readonly kind: "bytes"; readonly value: Uint8Array }
  | { readonly kind: "array"; readonly items: readonly Expression[] }
  | { readonly kind: "record"; readonly entries: readonly (readonly [string, Expression])[] }
  | { readonly kind: "symbol"; readonly symbol: ModuleSymbol }
  | { readonly kind: "member"; readonly symbol: ModuleSymbol; readonly name: string }
  | { readonly kind: "thunk"; readonly body: Expression; readonly returns?: TypeExpression }
  | {
      readonly kind: "call";
      readonly callee: ModuleSymbol;
      readonly method?: string;
      readonly arguments: readonly Expression[];
    };

/** A TypeScript type. */
export type TypeExpression =
  | { readonly kind: "global"; readonly name: string }
  | { readonly kind: "literal"; readonly value: string | number }
  | { readonly kind: "symbol"; readonly symbol: ModuleSymbol; readonly arguments: readonly TypeExpression[] }
  /** A type as the user wrote it, with the names in it that must be imported. */
  | { readonly kind: "verbatim"; readonly parts: readonly (string | ModuleSymbol)[] }
  | { readonly kind: "typeOf"; readonly symbol: ModuleSymbol }
  /** What the codec's `parse` returns. */
  | { readonly kind: "parsed"; readonly codec: ModuleSymbol }
  | { readonly kind: "array"; readonly item: TypeExpression }
  | { readonly kind: "union" | "intersection"; readonly members: readonly TypeExpression[] }
  | { readonly kind: "object"; readonly properties: readonly Property[] };

/** A field of a class, of an interface or of an object type. */
export interface Property {
  readonly name: string;
  /** Without the `undefined` of an optional property. */
  readonly type: TypeExpression;
  readonly optional: boolean;
  /** If optional, it may be missing but not `undefined`. */
  readonly isExact?: boolean;
  readonly doc: string | undefined;
}

/** How a constructor sets a field from the property of the same name in its argument. */
export interface Assignment {
  readonly field: string;
  /** The built-in type that turns the input into the value. */
  readonly converter: ModuleSymbol | undefined;
  /** Taken if the property is undefined. */
  readonly fallback: Expression | undefined;
  /** The fallback is an attribute's default, so it matters whether a value was given. */
  readonly remembersGiven: boolean;
}

/** A static method that gives the values of several fields of an instance in document order. */
export interface Accessor {
  readonly name: string;
  readonly doc: string;
  /** What it returns. */
  readonly type: TypeExpression;
  /** The fields, as the runtime's `inDocumentOrder` takes them. */
  readonly fields: Expression;
}

interface Declared {
  readonly symbol: ModuleSymbol;
  readonly doc: string | undefined;
}

interface DeclaredType extends Declared {
  /** Only an option brings it, so in a clash it gives way to every name that is there without the option. */
  readonly isOptIn?: boolean;
}

/** The class of a complex type. */
export interface ClassBinding extends Declared {
  readonly kind: "class";
  readonly base: ModuleSymbol | undefined;
  readonly abstract: boolean;
  /** No literal may pass for an instance, since that would escape the check of its choices. */
  readonly isNominal: boolean;
  /** Its own fields are the first in its ancestry that can hold a `bigint`, which JSON lacks. */
  readonly introducesBigints: boolean;
  /** The new ones, and the inherited ones that it narrows. */
  readonly fields: readonly Property[];
  /** Undefined if the base's constructor serves. */
  readonly parameter: { readonly type: TypeExpression; readonly optional: boolean } | undefined;
  /** The literal form, if that allows more than the constructor takes. */
  readonly widerInit: TypeExpression | undefined;
  /** The constructor takes any part of its parameter's type. */
  readonly takesPartial: boolean;
  readonly assignments: readonly Assignment[];
  readonly accessors: readonly Accessor[];
}

/** A literal form that has nothing but properties, so that others can extend it. */
interface InterfaceBinding extends DeclaredType {
  readonly kind: "interface";
  readonly base: ModuleSymbol | undefined;
  readonly properties: readonly Property[];
}

/** A name for a type. */
interface AliasBinding extends DeclaredType {
  readonly kind: "alias";
  readonly type: TypeExpression;
}

/** One value of an enumeration, with its key in the const object. */
export interface Enumerator {
  readonly key: string;
  readonly value: string | number;
  readonly doc: string | undefined;
}

/** A union of literals, and a const object of the same name. */
export interface EnumerationBinding extends Declared {
  readonly kind: "enumeration";
  readonly enumerators: readonly Enumerator[];
}

/** A descriptor, or other data that descriptors share. Only a SOAP binding touches other constants when it is evaluated. */
export interface ConstantBinding extends Declared {
  readonly kind: "constant";
  readonly type: TypeExpression;
  readonly value: Expression;
}

/** The function that reads or writes the documents of one descriptor. */
export interface RootFunctionBinding extends Declared {
  readonly kind: "parser" | "serializer";
  readonly descriptor: ModuleSymbol;
  /** What a parser returns, or what a serializer takes. */
  readonly type: TypeExpression;
  /** The options that hold unless the caller gives others. */
  readonly defaultOptions?: Readonly<Record<string, boolean>> | undefined;
}

/** A user's class, passed on under the usual name of its type. */
export interface ReexportBinding extends Declared {
  readonly kind: "reexport";
  readonly source: ModuleSymbol;
}

/** One export of a generated module; `kind` tells which sort. */
export type Binding =
  | SkeletonBinding
  | ReexportBinding
  | ClassBinding
  | InterfaceBinding
  | AliasBinding
  | EnumerationBinding
  | ConstantBinding
  | RootFunctionBinding;

/** What a module passes on from another. */
export type Forward =
  | { readonly kind: "all"; readonly module: string }
  /** Passes nothing on, but has the module evaluated before those that follow. */
  | { readonly kind: "load"; readonly module: string }
  | { readonly kind: "namespace"; readonly module: string; readonly name: string }
  | { readonly kind: "named"; readonly symbol: ModuleSymbol; readonly typeOnly: boolean };

/** One generated module. */
export interface ModuleBinding {
  readonly path: string;
  /** The absolute path of the schema that it comes from, if there is one. */
  readonly schema?: string;
  /** What the module is, for its opening comment. */
  readonly description: string;
  /** A base class comes before its subclasses. */
  readonly bindings: readonly Binding[];
  readonly forwards: readonly Forward[];
}

/** All modules of one compilation. */
export interface BindingModel {
  readonly modules: readonly ModuleBinding[];
  /** For a module, one that re-exports it and stands in for it if only types are needed. */
  readonly typeSources?: ReadonlyMap<string, string>;
}
