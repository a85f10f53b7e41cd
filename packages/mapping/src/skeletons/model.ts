// What the parser generator needs beyond the binding model that both generators share.
import type { BindingModel, ModuleSymbol, TypeExpression } from "../model/model.js";

/** What a type map says of one schema type. */
export interface MappedType {
  /** What its parser's `post` returns. */
  readonly result: TypeExpression;
  /** What the callbacks that receive it take. */
  readonly argument: TypeExpression;
}

/** What the mapping is told about skeletons. */
export interface SkeletonOptions {
  readonly typeSuffix: string;
  readonly fileSuffix: string;
  readonly validates: boolean;
  /** Asked once for each type that has a name in the output; an anonymous one has its element's. */
  mappedTypeOf(namespace: string, name: string): MappedType | undefined;
}

/** A method that receives one attribute, child or other part of an element. */
export interface Callback {
  readonly name: string;
  readonly role: "element" | "attribute" | "value" | "text" | "any" | "anyAttribute";
  /** The local name of the element or attribute. */
  readonly xmlName: string | undefined;
  /** `unknown` for the result of a parser whose type is not mapped. */
  readonly type: TypeExpression;
  /** Several elements can stand there, so a second argument gives the `kind` of the one that did. */
  readonly takesKind: boolean;
  /** The skeletons of the parsers that can be wired to it; empty if its values arrive without wiring. */
  readonly parsers: readonly ModuleSymbol[];
  /** Some values arrive without a parser. */
  readonly takesValues: boolean;
  readonly doc: string | undefined;
}

/** The class of a complex type, or of a simple type that the type map mentions. */
export interface SkeletonBinding {
  readonly kind: "skeleton";
  readonly symbol: ModuleSymbol;
  readonly doc: string | undefined;
  /** The name of the type, without the suffix. */
  readonly typeName: string;
  readonly base: SkeletonBinding | undefined;
  /** The nearest named types that `xsi:type` can choose in its place. */
  readonly subtypes: readonly ModuleSymbol[];
  /** No element can have just this type. */
  readonly isAbstractType: boolean;
  /** From the type map, or else the base's. With one, `post` is abstract. */
  readonly result: TypeExpression | undefined;
  /** Those that it adds to its base's. */
  readonly callbacks: readonly Callback[];
}

/** An element that a document can start with. */
interface SkeletonRoot {
  readonly kind: string;
  readonly descriptor: ModuleSymbol;
  /** Undefined if the root's value arrives without a parser. */
  readonly skeleton: ModuleSymbol | undefined;
}

/** The modules of the parser mapping, and what the samples need to know of them. */
export interface SkeletonModel extends BindingModel {
  /** Bases first. Each is also among the bindings of its module. */
  readonly skeletons: readonly SkeletonBinding[];
  readonly roots: readonly SkeletonRoot[];
  readonly anyRoot: ModuleSymbol;
  /** For the absolute path of each schema, its module's path without the suffix. The named schemas come first. */
  readonly homes: ReadonlyMap<string, string>;
}
