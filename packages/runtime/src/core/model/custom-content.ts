import { reasonOf } from "@xsdbind/datatypes";
import type { AnyElement, AnyNode } from "./any-element.js";

/** What a custom class implements to read and write its own content. Its attributes stay typed fields. */
export interface CustomContent {
  /** Gets the whole element once it has been validated, in place of the fields of its children. */
  readContent(element: AnyElement): void;
  /** The nodes to write inside the element, or an element that holds them. They are validated. */
  writeContent(): AnyElement | readonly AnyNode[];
}

export function hasCustomContent(object: unknown): object is CustomContent {
  const { readContent, writeContent } = (object ?? {}) as Partial<CustomContent>;
  return typeof readContent === "function" && typeof writeContent === "function";
}

export function describeHookFault(hook: keyof CustomContent, error: unknown): string {
  return `${hook} of the custom class failed: ${reasonOf(error)}`;
}
