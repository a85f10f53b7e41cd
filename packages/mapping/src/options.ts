import type { Diagnostic, SchemaDocument } from "@xsdbind/frontend";
import type { CustomTypeOptions } from "./custom/options.js";
import type { LayoutOptions } from "./layout/options.js";
import type { NamingOptions } from "./names/options.js";
import type { Trace } from "./regex/regex-stack.js";

/** The compiler's options that concern the mapping, under the same names and with every default filled in. */
interface MappingOptions extends NamingOptions, LayoutOptions, CustomTypeOptions {
  readonly looseInit: boolean;
  readonly jsonTypes: boolean;
}

/** What the mapping is told, and how it answers. */
export interface Surroundings {
  readonly options: MappingOptions;
  /** The options with those of the schema's argument group on top. */
  optionsFor(document: SchemaDocument): MappingOptions;
  /** The specifier of the user's module that exports a name; undefined if there is none. */
  customModuleOf(name: string): string | undefined;
  report(diagnostic: Diagnostic): void;
  readonly trace: Trace;
}
