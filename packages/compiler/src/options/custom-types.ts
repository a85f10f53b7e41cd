import { option } from "./declaration.js";
import { texts } from "./values.js";

const custom = { group: "Custom types", commands: ["tree"] } as const;

export const customTypeOptions = {
  customType: option(texts("NAME[=TYPE[/BASE]]"), {
    ...custom,
    default: [],
    description: "Use your own TYPE for the schema type NAME",
  }),
  customTypeRegex: option(texts("/PATTERN/[TYPE/[BASE/]]"), {
    ...custom,
    default: [],
    description: "Likewise for each type whose name matches; the first match wins",
  }),
};
