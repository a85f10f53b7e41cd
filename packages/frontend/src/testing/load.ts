import { posix } from "node:path";
import type { ComplexTypeComponent, Particle, SchemaSet } from "../graph/graph.js";
import { loadSchemaSet } from "../index.js";
import type { FrontendOptions } from "../options.js";

type Files = string | Record<string, string | Uint8Array>;
type Options = Partial<FrontendOptions> & { roots?: string[] };

/** A schema document whose body starts on line 2. */
export function schema(body: string, namespace = "", attributes = ""): string {
  const target = namespace && `targetNamespace="${namespace}" xmlns="${namespace}"`;
  return `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${target} ${attributes}>\n${body}</xs:schema>`;
}

/** Loads the first of some files in memory; a string is the body of a single schema. */
export function load(input: Files, options: Options = {}) {
  const files = typeof input === "string" ? { "main.xsd": schema(input) } : input;
  const host = {
    resolve: (path: string) => posix.resolve("/", path),
    read(path: string) {
      const content = files[path.slice(1)];
      if (content === undefined) throw new Error("no such file");
      return content;
    },
  };
  return loadSchemaSet(options.roots ?? Object.keys(files).slice(0, 1), { host, ...options });
}

/** Loads files that must give no diagnostic. */
export function graphOf(input: Files, options?: Options): SchemaSet {
  const { schemaSet, diagnostics } = load(input, options);
  if (!schemaSet || diagnostics.length > 0) throw new Error(JSON.stringify(diagnostics));
  return schemaSet;
}

export function faultsOf(input: Files, options?: Options): string[] {
  return load(input, options).diagnostics.map(({ severity, id }) => `${severity} ${id}`);
}

export function complexType(set: SchemaSet, name: string): ComplexTypeComponent {
  return set.types.find((type) => type.name === name) as ComplexTypeComponent;
}

/** The content model in the manner of a DTD. */
export function modelOf({ content }: ComplexTypeComponent): string {
  return content.kind === "elements" ? print(content.particle) : content.kind;
}

function print({ term, min, max }: Particle): string {
  const bounds = min === 1 && max === 1 ? "" : `{${min},${max}}`;
  if (term.kind === "element") return term.name + bounds;
  if (term.kind === "wildcard") return `*${bounds}`;
  return `(${term.particles.map(print).join({ sequence: ",", choice: "|", all: "&" }[term.kind])})${bounds}`;
}
