export type {
  AttributeDeclaration,
  AttributeGroupDefinition,
  AttributeUse,
  ComplexTypeComponent,
  Component,
  ContentType,
  Derivation,
  Diagnostic,
  ElementDeclaration,
  Facet,
  FacetName,
  GroupDefinition,
  IdentityConstraint,
  IdentityPath,
  IdentityXPath,
  ModelGroup,
  NameTest,
  Named,
  NamespaceConstraint,
  NotationDeclaration,
  Particle,
  SchemaDocument,
  SchemaReference,
  SchemaSet,
  SimpleTypeComponent,
  SourceLocation,
  TypeDefinition,
  ValueConstraint,
  Wildcard,
} from "@xsdbind/frontend";
export { generate } from "./generate.js";
export type { GenerateOptions, GenerateResult } from "./generate.js";
export type { Downloads, Host } from "./host.js";
export { loadSchema, type LoadSchemaOptions } from "./in-memory/load-schema.js";
export { SchemaError } from "./in-memory/schema-error.js";
export type { LoadedGroup, LoadedObject, LoadedRoot, LoadedSchema } from "./in-memory/loaded-schema.js";
export { isFileList } from "./options/file-list-form.js";
export type { GeneratedFile } from "./print/print.js";
export type { SchemaWithOptions } from "./configure/configure.js";
