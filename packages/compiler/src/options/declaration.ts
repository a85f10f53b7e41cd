import type { Command } from "./commands.js";
import { flag, type OptionValue } from "./values.js";

/** All that is known about one option. */
export interface OptionDeclaration<T = unknown> {
  readonly value: OptionValue<T>;
  readonly default: T;
  /** A letter that stands for it after one dash. */
  readonly short?: string;
  /** The commands that take it. */
  readonly commands: readonly Command[];
  /** The heading that it stands under in help. */
  readonly group: string;
  readonly description: string;
  /** Set for an option of CodeSynthesis XSD that changes nothing here, to the reason. */
  readonly inert?: "always-on" | "cxx-only";
}

/** How an option of the API is written on the command line: `outputDir` is `--output-dir`. */
export function spellingOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
}

export function option<T>(
  value: OptionValue<T>,
  rest: Omit<OptionDeclaration<NoInfer<T>>, "value">,
): OptionDeclaration<T> {
  return { value, ...rest };
}

/** An option that takes no value, and is off unless it is given. */
export function toggle(scope: OptionScope, description: string): OptionDeclaration<boolean> {
  return option(flag, { ...scope, default: false, description });
}

/** Where an option is listed, and the commands that take it. */
export type OptionScope = Pick<OptionDeclaration, "group" | "commands">;
