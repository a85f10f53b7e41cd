import { option, toggle } from "./declaration.js";
import { path, regexes } from "./values.js";

const layout = { group: "Layout", commands: ["tree", "parser"] } as const;
const none = { ...layout, default: [] };

export const layoutOptions = {
  filePerType: toggle(layout, "Write one module for each type; its schema's module re-exports it"),
  fatTypeFile: toggle(
    layout,
    "With --file-per-type, put each global element in a binding module beside its type",
  ),
  typeFileRegex: option(regexes, {
    ...none,
    description: "Make the path of a type's module from 'NAMESPACE TYPE'",
  }),
  typeFileRegexTrace: toggle(layout, "Show how --type-file-regex is applied"),
  schemaFileRegex: option(regexes, {
    ...none,
    description: "Make the path of a schema's module from the schema's absolute path",
  }),
  schemaFileRegexTrace: toggle(layout, "Show how --schema-file-regex is applied"),
  hxxSuffix: option(path("SUFFIX"), {
    ...layout,
    default: ".ts",
    description: "What the names of model modules end in, such as .gen.ts",
  }),
  hxxRegex: option(regexes, {
    ...none,
    description:
      "Make a model module's file name from its schema's; the last one given replaces --hxx-suffix",
  }),
  includePrefix: option(path("PREFIX"), {
    ...layout,
    default: "",
    description: "Import generated modules as PREFIX/PATH instead of by relative paths",
  }),
  includeRegex: option(regexes, {
    ...none,
    description: "Rewrite the specifiers that generated modules are imported by",
  }),
  includeRegexTrace: toggle(layout, "Show how --include-regex is applied"),
  generateXmlSchema: toggle(
    layout,
    "Write a module of the built-in types, named after the input, which need not exist",
  ),
  externXmlSchema: option(path("FILE"), {
    ...layout,
    default: "",
    description: "Import the built-in types from the module that --generate-xml-schema makes of FILE",
  }),
};
