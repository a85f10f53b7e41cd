import type { OptionValue } from "./values.js";

/** The commands, each with what it does. */
export const commandTable = {
  tree: "Generate typed classes, with functions that parse and serialize them",
} as const;

/** The name of a command. */
export type Command = keyof typeof commandTable;

/** All that is known about one option. */
export interface OptionDeclaration<T = unknown> {
  readonly value: OptionValue<T>;
  readonly default: T;
  /** The commands that take it. */
  readonly commands: readonly Command[];
  /** The heading that it stands under in help. */
  readonly group: string;
  readonly description: string;
}

export function option<T>(
  value: OptionValue<T>,
  rest: Omit<OptionDeclaration<NoInfer<T>>, "value">,
): OptionDeclaration<T> {
  return { value, ...rest };
}
