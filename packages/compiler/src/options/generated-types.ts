import { toggle } from "./declaration.js";

const types = { group: "Generated types", commands: ["tree"] } as const;

export const generatedTypeOptions = {
  looseInit: toggle(
    types,
    "Let the Init types take XML text for simple values, null for absent members, and bare simple content",
  ),
  jsonTypes: toggle(types, "Generate the type of each JSON form, and type toJson and fromJson with it"),
};
