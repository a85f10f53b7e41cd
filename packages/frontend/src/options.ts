import type { ValueAssertion, XsdVersion } from "@xsdbind/datatypes";
import type { XPathExpression } from "./graph/graph.js";
import type { SchemaLimits } from "./limits.js";

/** The frontend's only way to files. */
interface SchemaHost {
  /** Makes a path absolute, with `/`, and with symbolic links resolved where the file exists. */
  resolve(path: string): string;
  /** Throws if the file cannot be read. */
  read(absolutePath: string): Uint8Array | string;
}

/** How `loadSchemaSet` finds and judges schemas. */
export interface FrontendOptions {
  host: SchemaHost;
  /** Makes errors of the faults that do not stop a binding. False by default. */
  strict?: boolean | undefined;
  /** Whether to look for ambiguous content models and their faulty restrictions. True by default. */
  fullCheck?: boolean | undefined;
  limits?: Partial<SchemaLimits> | undefined;
  /** "auto" by default, which is 1.1 just when the schemas use something that 1.0 lacks. */
  version?: XsdVersion | "auto" | undefined;
  /**
   * Gets the text of each `schemaLocation` and the absolute path of the file that holds it.
   * A result is a path relative to the working directory, or a URL.
   */
  redirect?: ((location: string, from: string) => string | undefined) | undefined;
  /** Makes the check of an assertion facet. Without it, the schemas' own values are not held to those facets. */
  compileAssertion?: ((test: XPathExpression) => ValueAssertion) | undefined;
  /** The file for an imported namespace whose import leads to no local file. */
  locateNamespace?: ((namespace: string) => string | undefined) | undefined;
}
