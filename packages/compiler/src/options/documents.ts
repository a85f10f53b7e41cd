import { documentCommands } from "./commands.js";
import { option, toggle } from "./declaration.js";
import { count, oneOf, path, pathsByKey, texts } from "./values.js";

const documents = { group: "Documents", commands: ["validate", "convert", "query"] } as const;
const samples = { group: "Samples", commands: ["sample"] } as const;

/** The options of the commands that work on documents. Programs have the runtime's options in their place. */
export const documentOptions = {
  schema: option(texts("FILE"), {
    ...documents,
    commands: documentCommands,
    default: [],
    description: "A schema for the documents, or a WSDL for SOAP messages",
  }),
  followHints: toggle(documents, "Also load the local files that the root's xsi:schemaLocation names"),
  unknown: option(oneOf("error", "skip", "keep"), {
    ...documents,
    default: "error",
    description: "What to do with content that the schemas do not allow; skip and keep only warn",
  }),
  invalid: option(oneOf("error", "skip", "keep"), {
    ...documents,
    default: "error",
    description: "What to do with optional members whose values are bad; skip and keep only warn",
  }),
  namespaceAlias: option(
    {
      ...pathsByKey("FROM=TO"),
      parse(word) {
        const [, from, to] = /^(.*)=(.*)$/s.exec(word) ?? [];
        return from === undefined || to === undefined ? undefined : { [from]: to };
      },
    },
    {
      ...documents,
      default: {},
      description: "Read the namespace FROM as TO; an empty one is no namespace",
    },
  ),
  encoding: option<string | undefined>(path("NAME"), {
    ...documents,
    default: undefined,
    description: "Read the documents in this encoding, whatever they declare",
  }),
  maxIssues: option(count, {
    ...documents,
    default: 100,
    description: "Leave a document after this many errors, 100 by default; 0 for no limit",
  }),
  format: option(oneOf("text", "json"), {
    ...documents,
    commands: ["validate"],
    default: "text",
    description: "Report in lines on standard error, or in JSON on standard output",
  }),
  to: option<"json" | "xml" | "ts" | undefined>(oneOf("json", "xml", "ts"), {
    ...documents,
    commands: ["convert", "sample"],
    default: undefined,
    description:
      "The format to write; only a sample can be ts, a TypeScript literal, and it is xml by default",
  }),
  namespace: option(
    {
      ...pathsByKey("PREFIX=URI"),
      parse(word) {
        const [, prefix, uri] = /^([^=]+)=(.+)$/s.exec(word) ?? [];
        return prefix && uri ? { [prefix]: uri } : undefined;
      },
    },
    {
      ...documents,
      commands: ["query"],
      default: {},
      description: "Bind a prefix, over those of the schemas and the document",
    },
  ),
  root: option<string | undefined>(path("NAME"), {
    ...samples,
    default: undefined,
    description: "The root element, as NAME or NAMESPACE#NAME; by default one that no other contains",
  }),
  optional: toggle(samples, "Add the optional elements and attributes"),
  seed: option(count, {
    ...samples,
    default: 0,
    description: "Vary the values and the choices; the same number gives the same sample",
  }),
};

/** The values that a command line gives them. */
export type DocumentOptions = {
  readonly [Name in keyof typeof documentOptions]?: (typeof documentOptions)[Name]["default"];
};
