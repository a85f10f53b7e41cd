import type { ParseOptions, RootChoice } from "@xsdbind/runtime";
import type { Input } from "./input.js";
import type { Terminal } from "./terminal.js";

/** What a command does with one document. It throws an `XsdError` or a `Failure` for a fault. */
export type Job = (
  input: Input,
  root: RootChoice,
  options: ParseOptions,
  terminal: Terminal,
) => Promise<void>;
