import { commands } from "./commands.js";
import { option, toggle } from "./declaration.js";
import { path, regexes, texts } from "./values.js";

const schemas = { group: "Schemas", commands } as const;

export const locationOptions = {
  locationRegex: option(regexes, {
    ...schemas,
    default: [],
    description: "Rewrite each schemaLocation that matches",
  }),
  locationRegexTrace: toggle(schemas, "Show how each --location-regex is tried"),
  catalog: option(texts("FILE"), {
    ...schemas,
    default: [],
    description: "Look locations and namespaces up in an OASIS XML catalog",
  }),
  fetch: option<string | undefined>(path("DIR"), {
    ...schemas,
    default: undefined,
    description: "Download remote schemas into DIR once, and read them from there",
  }),
};
