import type { ParseOptions, RootChoice } from "@xsdbind/runtime";
import type { BoundOperation } from "@xsdbind/soap/any-message";
import type { Input } from "./input.js";
import type { Terminal } from "./terminal.js";

/** What the schemas say that a document can be. */
export interface Vocabulary {
  readonly root: RootChoice;
  /** Those of the WSDLs, or the ones that `--operation` names. */
  readonly operations: readonly BoundOperation[];
}

/** What a command does with one document. It throws an `XsdError` or a `Failure` for a fault. */
export type Job = (
  input: Input,
  vocabulary: Vocabulary,
  options: ParseOptions,
  terminal: Terminal,
) => Promise<void>;
