import { buildOptions } from "./build.js";
import { commands } from "./commands.js";
import { customTypeOptions } from "./custom-types.js";
import { option, type OptionDeclaration, toggle } from "./declaration.js";
import { generatedTypeOptions } from "./generated-types.js";
import { inertOptions } from "./inert.js";
import { layoutOptions } from "./layout.js";
import { schemaLimits } from "./limits.js";
import { locationOptions } from "./locations.js";
import { namingOptions } from "./naming.js";
import { parserOptions } from "./parser.js";
import { oneOf, path, pathsByKey } from "./values.js";

const output = { group: "Output", commands: ["tree", "parser"] } as const;
const schemas = { group: "Schemas", commands } as const;

/**
 * Every option, by its name in the API; `outputDir` is `--output-dir` on the command line. The typed options,
 * their checks, the command-line parser and the help all derive from this table.
 */
const optionTable = {
  outputDir: option(path("DIR"), {
    ...output,
    short: "o",
    default: ".",
    description: "Where the files go; created if missing",
  }),
  target: option(oneOf("ts", "js"), {
    ...output,
    default: "ts",
    description: "Write TypeScript, or JavaScript with declaration files",
  }),
  importExtension: option(oneOf("js", "ts", "none"), {
    ...output,
    default: "js",
    description: "What imports between generated files end in; none in a bundler's or CommonJS project",
  }),
  locationMap: option(pathsByKey("OLD=NEW"), {
    ...schemas,
    default: {},
    description: "Read the file NEW wherever a schemaLocation says OLD",
  }),
  namespaceLocation: option(pathsByKey("NAMESPACE=FILE"), {
    ...schemas,
    default: {},
    description: "Read FILE for imports of NAMESPACE",
  }),
  strictSchema: toggle(
    schemas,
    "Make errors of the schema faults that do not stop a binding, such as an ambiguous content model",
  ),
  xsdVersion: option(oneOf("1.0", "1.1", "auto"), {
    ...schemas,
    default: "auto",
    description: "The version of XML Schema that the schemas are read as",
  }),
  limits: option(schemaLimits, {
    ...schemas,
    default: {},
    description: "Change a limit on schemas: files (10000), nesting (400) or particles (100000)",
  }),
  ...locationOptions,
  ...layoutOptions,
  ...namingOptions,
  ...generatedTypeOptions,
  ...customTypeOptions,
  ...buildOptions,
  ...parserOptions,
  ...inertOptions,
};

/** A value for every option. */
export type Settings = { readonly [Name in keyof typeof optionTable]: (typeof optionTable)[Name]["default"] };

/** The options that a caller may give. Each is its command-line option in camel case. */
export type Options = { readonly [Name in keyof Settings]?: Settings[Name] | undefined };

/** The table for code that treats all options alike. */
export const optionsByName: ReadonlyMap<string, OptionDeclaration> = new Map(
  Object.entries<OptionDeclaration>(optionTable),
);
