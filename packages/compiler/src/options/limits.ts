import type { SchemaLimits } from "@xsdbind/frontend";
import { count, type OptionValue } from "./values.js";

const NAMES: ReadonlySet<string> = new Set<keyof SchemaLimits>(["files", "nesting", "particles"]);
/** The compiler recurses on chains of definitions, so the call stack bounds them too. */
const MOST_NESTING = 600;

/** `NAME=NUMBER`, any number of times. */
export const schemaLimits: OptionValue<Partial<SchemaLimits>> = {
  placeholder: "NAME=NUMBER",
  expected: "an object with whole numbers for files, nesting or particles",
  parse(word) {
    const [, name = "", digits = ""] = /^(\w+)=(.*)$/.exec(word) ?? [];
    const limit = count.parse(digits);
    return NAMES.has(name) && limit !== undefined ? { [name]: limit } : undefined;
  },
  merge: (earlier, later) => ({ ...earlier, ...later }),
  accepts: (value): value is Partial<SchemaLimits> =>
    typeof value === "object" &&
    value !== null &&
    !(Symbol.iterator in value) &&
    Object.entries(value).every(([name, limit]) => NAMES.has(name) && count.accepts(limit ?? 0)),
  faultIn: ({ nesting = 0 }) =>
    nesting > MOST_NESTING ? `nesting is ${nesting}; expected at most ${MOST_NESTING}` : undefined,
};
