import { option } from "./declaration.js";
import { texts } from "./values.js";
import { parseCustomType, parseCustomTypeRegex } from "@xsdbind/mapping/regex";

const custom = { group: "Custom types", commands: ["tree"] } as const;

function faultBy(what: string, parse: (text: string) => object): (text: string) => string | undefined {
  return (text) => {
    const parsed = parse(text);
    return "fault" in parsed ? `malformed ${what} '${text}': ${String(parsed.fault)}` : undefined;
  };
}

export const customTypeOptions = {
  customType: option(texts("NAME[=TYPE[/BASE]]", faultBy("custom type", parseCustomType)), {
    ...custom,
    default: [],
    description: "Use your own TYPE for the schema type NAME",
  }),
  customTypeRegex: option(texts("/PATTERN/[TYPE/[BASE/]]", faultBy("regex", parseCustomTypeRegex)), {
    ...custom,
    default: [],
    description: "Likewise for each type whose name matches; the first match wins",
  }),
};
