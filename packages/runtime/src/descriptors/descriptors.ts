import type { SimpleType } from "@xsdbind/datatypes";
import { AnyElement } from "../model/any-element.js";
import { standardPropsOf, type StandardSchema } from "../operations/standard-schema.js";
import type { ComplexTypeDefinition, ElementDefinition, RootsDefinition } from "./definitions.js";

interface Described<Kind, Definition, Value, Input> {
  readonly kind: Kind;
  readonly definition: Definition;
  /** Never set: carries the types for the type checker. */
  readonly types?: { readonly value: Value; readonly input: Input };
}

/** Describes a complex type. `Value` is its class, `Input` whatever may be written as one. */
export interface ComplexType<Value = unknown, Input = unknown> extends Described<
  "complex",
  ComplexTypeDefinition,
  Value,
  Input
> {}

/** Describes a global element. */
export interface ElementDescriptor<Value = unknown, Input = unknown>
  extends Described<"element", ElementDefinition, Value, Input>, StandardSchema<Value, Input> {}

/** Describes a choice among root elements; the value is `{ kind, value }`. */
export interface RootChoice<Value = unknown, Input = unknown>
  extends Described<"roots", RootsDefinition, Value, Input>, StandardSchema<Value, Input> {}

export type TypeDescriptor = ComplexType | SimpleType;

/** What the runtime's functions take first. A complex type stands for an element of any name. */
export type Descriptor<Value = unknown, Input = unknown> =
  ElementDescriptor<Value, Input> | RootChoice<Value, Input> | ComplexType<Value, Input>;

/** Definitions are read on first use, because generated modules refer to each other in cycles. */
export class LazyDescriptor<Kind, Definition> {
  readonly kind: Kind;
  readonly #define: () => Definition;
  #definition: Definition | undefined;

  constructor(kind: Kind, define: () => Definition) {
    this.kind = kind;
    this.#define = define;
  }

  get definition(): Definition {
    return (this.#definition ??= this.#define());
  }
}

/** A descriptor of whole documents. */
class DocumentDescriptor<Kind, Definition, Value, Input> extends LazyDescriptor<Kind, Definition> {
  get "~standard"(): StandardSchema<Value, Input>["~standard"] {
    return standardPropsOf(this as unknown as ElementDescriptor<Value, Input> | RootChoice<Value, Input>);
  }
}

/** Describes a complex type. `define` runs on first use, so descriptors may refer to each other. */
export function complexType<Value, Input>(define: () => ComplexTypeDefinition): ComplexType<Value, Input> {
  return new LazyDescriptor("complex", define);
}

/** Describes an element. `define` runs on first use. */
export function element<Value, Input>(define: () => ElementDefinition): ElementDescriptor<Value, Input> {
  return new DocumentDescriptor("element", define);
}

/** Describes documents whose root is one of several elements. `define` runs on first use. */
export function rootChoice<Value, Input>(define: () => RootsDefinition): RootChoice<Value, Input> {
  return new DocumentDescriptor("roots", define);
}

/** Stands for `anyType` where alternatives always choose one of these types, which have no base in common. */
export function oneOfTypes(subtypes: readonly [] | readonly ComplexType[]): ComplexType {
  return complexType(() => ({ class: Unchosen, abstract: true, subtypes }));
}

// oxlint-disable-next-line no-extraneous-class -- only its identity counts
class Unchosen {}

export function isAnyType(type: TypeDescriptor): boolean {
  return type.kind === "complex" && type.definition.class === AnyElement;
}
