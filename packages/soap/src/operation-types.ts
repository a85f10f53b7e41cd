// The types of an operation's messages, taken from its descriptor.
import type { AnyElement, SoapBinding } from "@xsdbind/runtime";

/** A binding, as a constraint. `SoapBinding` itself would make the compiler look into each of its operations. */
export type AnyBinding = Omit<SoapBinding, "operations"> & { readonly operations: object };

/** One property of an operation, or undefined if it lacks that. */
export type PartOf<Operation, Key> = Key extends keyof Operation ? NonNullable<Operation[Key]> : undefined;

/** What is read as a descriptor; `void` for none. */
export type ValueOf<Descriptor> = Descriptor extends { readonly types?: { readonly value: infer Value } }
  ? Value
  : void;

/** What may be written as a descriptor; `void` for none. */
export type InputOf<Descriptor> = Descriptor extends {
  readonly types?: { readonly value: infer Value; readonly input: infer Input };
}
  ? Value | Input
  : void;

/** The SOAP headers to send: the declared ones by name, and any others in `$any`. */
export type HeadersInput<Declared> = {
  readonly [Key in keyof OrNothing<Declared>]?: InputOf<OrNothing<Declared>[Key]> | AnyElement | undefined;
} & { readonly $any?: readonly AnyElement[] | undefined };

/** The SOAP headers that came: the declared ones by name, and any others in `$any`. */
export type HeadersValue<Declared> = {
  -readonly [Key in keyof OrNothing<Declared>]?: ValueOf<OrNothing<Declared>[Key]>;
} & { $any?: AnyElement[] };

type OrNothing<Declared> = [Declared] extends [undefined] ? unknown : Declared;

/** The declared entries of a fault's detail, as they are read. */
export type DetailValue<Operation, Faults = OrNothing<PartOf<Operation, "faults">>> = {
  [Kind in keyof Faults & string]: { readonly kind: Kind; readonly value: ValueOf<Faults[Kind]> };
}[keyof Faults & string];

/** The same, as they may be written. */
export type DetailInput<Operation, Faults = OrNothing<PartOf<Operation, "faults">>> = {
  [Kind in keyof Faults & string]: { readonly kind: Kind; readonly value: InputOf<Faults[Kind]> };
}[keyof Faults & string];

/** `Uint8Array<ArrayBuffer>`, spelt so that TypeScript before 5.7 can read it too. */
export type Bytes = ReturnType<typeof Uint8Array.of>;
