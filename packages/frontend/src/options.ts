import type { ValueAssertion, XsdVersion } from "@xsdbind/datatypes";
import type { XPathExpression } from "./graph/graph.js";
import type { SchemaLimits } from "./limits.js";

/** The frontend's only way to files. */
interface SchemaHost {
  /** Makes a path absolute, with `/`, and with symbolic links resolved where the file exists. */
  resolve(path: string): string;
  /** Makes a path absolute, with `/`, and leaves its links as they are. By default, `resolve`. */
  nameOf?(path: string): string;
  /** Throws if the file cannot be read. */
  read(absolutePath: string): Uint8Array | string;
}

/** Where a `schemaLocation` stands. */
export interface Referrer {
  /** The real path of its file. */
  readonly path: string;
  /** The absolute path by which that file was reached, which differs if it goes through a link. */
  readonly name: string;
  /** The `xml:base` in force, which may be relative to the file. */
  readonly base: string | undefined;
}

/** How `loadSchemaSet` finds and judges schemas. */
export interface FrontendOptions {
  /** The caller downloads the URLs that are refused, so no other schema of a namespace stands in for one. */
  readonly downloads?: boolean | undefined;
  /** Names a local file that may be a copy of a remote schema, for a message. Only an import has a `namespace`. */
  readonly findCopy?:
    | ((wanted: { name: string; namespace: string | undefined; referrer: string }) => string | undefined)
    | undefined;
  host: SchemaHost;
  /** Makes errors of the faults that do not stop a binding. False by default. */
  strict?: boolean | undefined;
  /** Whether to look for ambiguous content models and their faulty restrictions. True by default. */
  fullCheck?: boolean | undefined;
  limits?: Partial<SchemaLimits> | undefined;
  /** "auto" by default, which is 1.1 just when the schemas use something that 1.0 lacks. */
  version?: XsdVersion | "auto" | undefined;
  /**
   * Gets the text of each `schemaLocation` and where it stands.
   * A result is a path relative to the working directory, or a URL.
   */
  redirect?: ((location: string, from: Referrer) => string | undefined) | undefined;
  /** Makes the check of an assertion facet. Without it, the schemas' own values are not held to those facets. */
  compileAssertion?: ((test: XPathExpression) => ValueAssertion) | undefined;
  /** The file for an imported namespace whose import leads to no local file. */
  locateNamespace?: ((namespace: string) => string | undefined) | undefined;
}
