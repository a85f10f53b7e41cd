export type {
  Assertion,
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
  OpenContent,
  Particle,
  SchemaDocument,
  SchemaReference,
  SchemaSet,
  ServiceBinding,
  ServiceDescription,
  ServiceMessage,
  ServiceOperation,
  ServicePart,
  SimpleTypeComponent,
  SourceLocation,
  TypeAlternative,
  TypeDefinition,
  ValueConstraint,
  Wildcard,
  XPathExpression,
} from "@xsdbind/frontend";
export { generate } from "./generate.js";
export type { GenerateInput, GenerateOptions, GenerateResult } from "./generate.js";
export type { Downloads, Host } from "./host.js";
export { loadSchema, type LoadSchemaOptions } from "./in-memory/load-schema.js";
export { SchemaError } from "./in-memory/schema-error.js";
export type { LoadedGroup, LoadedObject, LoadedRoot, LoadedSchema } from "./in-memory/loaded-schema.js";
export type { GeneratedFile } from "./print/print.js";
export type { SchemaWithOptions } from "./configure/configure.js";
export type { SchemaPath } from "./configure/sources.js";
