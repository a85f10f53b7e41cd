import type {
  ComplexType,
  ElementDescriptor,
  ParseOptions,
  RootChoice,
  SerializeOptions,
  SimpleType,
  SoapBinding,
  XmlInput,
} from "@xsdbind/runtime";

/** An object of a loaded schema, whose fields the type checker cannot know. */
export type LoadedObject = Record<string, unknown>;

/** A document with any root: `kind` is the root's name. */
export interface LoadedRoot<Value = LoadedObject> {
  kind: string;
  value: Value;
}

/** Exports, typed by the shape of their default names. A parse function takes its result as a type argument. */
export interface LoadedGroup {
  readonly [name: `parse${string}`]: <Value = LoadedObject>(input: XmlInput, options?: ParseOptions) => Value;
  readonly [name: `serialize${string}`]: (value: unknown, options?: SerializeOptions) => string;
  readonly [name: `${Uncapitalize<string>}Element`]: ElementDescriptor;
  readonly [name: `${string}Schema`]: ComplexType | SimpleType;
  readonly [name: `${Uncapitalize<string>}Binding`]: SoapBinding;
  readonly [name: string]: unknown;
}

/** What the generated `index` of a schema set would export. */
export type LoadedSchema = LoadedGroup & {
  readonly anyRoot: RootChoice<LoadedRoot, LoadedRoot<unknown>>;
  /** Set if a WSDL was loaded. */
  readonly soapBindings?: readonly SoapBinding[];
  parseAnyRoot<Value = LoadedObject>(input: XmlInput, options?: ParseOptions): LoadedRoot<Value>;
  serializeAnyRoot(value: LoadedRoot<unknown>, options?: SerializeOptions): string;
};
