import type { Host } from "../host.js";
import type { Configuration } from "./configure.js";

/** Read in place of the input of `--generate-xml-schema`, which only lends its name. */
export const EMPTY_SCHEMA = '<schema xmlns="http://www.w3.org/2001/XMLSchema"/>';

/** Takes the file of `--extern-xml-schema` out of the inputs; `--generate-xml-schema` alone needs exactly one. */
export function withoutBuiltinsInput(configuration: Configuration, host: Host): Configuration {
  const { settings, schemas, diagnostics } = configuration;
  const { generateXmlSchema, externXmlSchema } = settings;
  if (!generateXmlSchema) return configuration;
  if (externXmlSchema) {
    const others = schemas.filter((path) => host.resolve(path) !== host.resolve(externXmlSchema));
    if (others.length > 0) return { ...configuration, schemas: others };
    return { ...configuration, settings: { ...settings, externXmlSchema: "" } };
  }
  if (schemas.length <= 1) return configuration;
  const message = `--generate-xml-schema found ${schemas.length} inputs; say with --extern-xml-schema which one names the module`;
  return {
    ...configuration,
    diagnostics: [...diagnostics, { severity: "error", id: "invalid-option", message, location: undefined }],
  };
}
