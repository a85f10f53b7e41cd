import type { StartTag } from "@xsdbind/xml";
import type { SimpleType } from "@xsdbind/datatypes";
import type { GlobalTables } from "../../features/wildcards/global-tables.js";
import type { EngineContext } from "../engine/context.js";
import type { Frame } from "../engine/frame.js";
import type { AnyElement } from "../model/any-element.js";
import type { TypePlan } from "../plan/type-plan.js";
import type {
  ComplexTypeDefinition,
  ElementDefinition,
  GlobalsDefinition,
  RootsDefinition,
} from "./definitions.js";
import type { StandardSchema } from "./standard-schema-types.js";

interface Described<Kind, Definition, Value, Input, Json> {
  readonly kind: Kind;
  readonly definition: Definition;
  /** Never set: carries the types for the type checker. */
  readonly types?: { readonly value: Value; readonly input: Input; readonly json: Json };
}

/** Describes a complex type. `Value` is its class, `Input` whatever may be written as one, and `Json` its JSON form if that was generated. */
export interface ComplexType<Value = unknown, Input = unknown, Json = unknown> extends Described<
  "complex",
  ComplexTypeDefinition,
  Value,
  Input,
  Json
> {}

/** A global element as generated code refers to it. */
export interface BareElement<Value = unknown, Input = unknown, Json = unknown> extends Described<
  "element",
  ElementDefinition,
  Value,
  Input,
  Json
> {}

/** A choice among root elements as generated code refers to it. */
export interface BareRootChoice<Value = unknown, Input = unknown, Json = unknown> extends Described<
  "roots",
  RootsDefinition,
  Value,
  Input,
  Json
> {}

/** Describes a global element. */
export interface ElementDescriptor<Value = unknown, Input = unknown, Json = unknown>
  extends BareElement<Value, Input, Json>, StandardSchema<Value, Input> {}

/** Describes a choice among root elements; the value is `{ kind, value }`. */
export interface RootChoice<Value = unknown, Input = unknown, Json = unknown>
  extends BareRootChoice<Value, Input, Json>, StandardSchema<Value, Input> {}

export type TypeDescriptor = ComplexType | SimpleType;

/** What the runtime's functions take first. A complex type stands for an element of any name. */
export type Descriptor<Value = unknown, Input = unknown, Json = unknown> =
  ElementDescriptor<Value, Input, Json> | RootChoice<Value, Input, Json> | ComplexType<Value, Input, Json>;

/** A descriptor that need not be a Standard Schema. */
export type BareDescriptor<Value = unknown, Input = unknown> =
  BareElement<Value, Input> | BareRootChoice<Value, Input> | ComplexType<Value, Input>;

/** Keeps an argument from widening the types that the descriptor gives. */
export type NoInference<Type> = [Type][Type extends unknown ? 0 : never];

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

/** Describes a complex type. `define` runs on first use, so descriptors may refer to each other. */
export function complexType<Value, Input, Json = unknown>(
  define: () => ComplexTypeDefinition,
): ComplexType<Value, Input, Json> {
  return new LazyDescriptor("complex", define);
}

/** Describes an element, without the Standard Schema that would bring the writer into a bundle. */
export function bareElement<Value, Input>(define: () => ElementDefinition): BareElement<Value, Input> {
  return new LazyDescriptor("element", define);
}

/** The same for documents whose root is one of several elements. */
export function bareRootChoice<Value, Input>(define: () => RootsDefinition): BareRootChoice<Value, Input> {
  return new LazyDescriptor("roots", define);
}

/** Stands for `anyType` where alternatives always choose one of these types, which have no base in common. */
export function oneOfTypes(subtypes: readonly [] | readonly ComplexType[]): ComplexType {
  return complexType(() => ({ class: Unchosen, abstract: true, subtypes }));
}

// oxlint-disable-next-line no-extraneous-class -- only its identity counts
class Unchosen {}

/**
 * The global components of a schema set. Only wildcards and `anyType` look them up, and the code for that comes
 * with them, so that a bundle for a schema with neither leaves it out.
 */
export interface Globals {
  readonly definition: GlobalsDefinition;
  readonly tables: GlobalTables;
  readonly anyType: ComplexType<AnyElement, AnyElement>;
  lookUp(context: EngineContext, frame: Frame, tag: StartTag): TypePlan | undefined;
  checkAgainstSibling(context: EngineContext, frame: Frame): void;
}
